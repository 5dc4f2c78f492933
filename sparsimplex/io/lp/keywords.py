"""The keywords of the LP format, and how they are told from columns of the same name."""

import re

MINIMIZE, MAXIMIZE, ROWS, POOL = "Minimize", "Maximize", "Subject To", "Lazy Constraints"
BOUNDS, GENERAL, INTEGERS, BINARY, FINISH = "Bounds", "General", "Integers", "Binary", "End"
LISTS = (GENERAL, INTEGERS, BINARY)

SPELLINGS = {
    MINIMIZE: "min, minimize, minimise, minimum",
    MAXIMIZE: "max, maximize, maximise, maximum",
    ROWS: "subject to, such that, st, s.t., st., s.t, subjectto, suchthat",
    POOL: "lazy constraints, user cuts, delayed rows, model cuts",
    BOUNDS: "bounds, bound",
    GENERAL: "general, generals, gen",
    INTEGERS: "integer, integers, int",
    BINARY: "binary, binaries, bin",
    FINISH: "end",
    "Semi-Continuous": "semi -continuous, semi-continuous, semi, semis, semicontinuous, "
    "semi -integer, semi-integer",
    "SOS": "sos, sos1, sos2",
    "General Constraints": "general constraints, general constraint, gencons, genconstrs",
    "PWLObj": "pwlobj, pwl",
}
# Writers leave some of these in a file with nothing under them, which is harmless.
REFUSED_SECTIONS = {
    "Semi-Continuous": "semi-continuous columns",
    "SOS": "special ordered sets (SOS)",
    "General Constraints": "general constraints",
    "PWLObj": "piecewise-linear functions",
}
SECTION_OF = {
    spelling.encode(): section
    for section, spellings in SPELLINGS.items()
    for spelling in spellings.split(", ")
}
FIRST_WORDS = frozenset(spelling.split()[0] for spelling in SECTION_OF)
INFINITIES = frozenset({b"inf", b"infinity"})
SIGNED_BOUND = re.compile(rb"[+-]\s*(?:inf|infinity|[\d.]+(?:e[+-]?\d+)?)\s*[<>=]")
# Gurobi's degree of laziness, alone on the rest of the keyword's line.
POOL_LEVEL = re.compile(rb"-?\d+\s*")
SECOND_WORD = re.compile(rb"-?[a-z]+(?![^\s:])")


def keyword(word: bytes, ahead: bytes, after_sum: bool) -> tuple[str, int] | None:
    """The section that `word` opens, going by the rest of its line, and its count of tokens.

    A word followed by a sense is a column. So is one followed by a sign, as in `end - start >= 2`,
    unless a bound follows, or the word comes right after a complete sum and so cannot be a term.
    """
    word, ahead = word.lower(), ahead.lower()
    second = SECOND_WORD.match(ahead)
    if second and (section := SECTION_OF.get(word + b" " + second[0])):
        return section, 3 if second[0].startswith(b"-") else 2
    section = SECTION_OF.get(word)
    if section is None or ahead.startswith((b"<", b">", b"=")) or ahead.strip() == b"free":
        return None
    if ahead.startswith((b"+", b"-")) and not after_sum:
        return (section, 1) if section == BOUNDS and SIGNED_BOUND.match(ahead) else None
    return section, 1
