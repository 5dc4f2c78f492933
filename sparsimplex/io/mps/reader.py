"""Reads the structure of an MPS file: its sections, markers and headers.

The scanner takes the data lines. Every line that it hands back is either understood here or is an
error; nothing but a comment is skipped in silence. `meaning` then makes the model.
"""

import re

from sparsimplex.errors import ReadError
from sparsimplex.io.mps.meaning import MpsContent, model_of
from sparsimplex.io.mps.scanner import MpsScanner
from sparsimplex.io.parsing.assembly import OR_TOOLS_COMMENT, not_linear, require_dimensions
from sparsimplex.io.parsing.name_table import NameTable
from sparsimplex.io.parsing.records import RecordList
from sparsimplex.io.text.source import Source, decoded, quoted
from sparsimplex.model import Model

LINE_SHAPES = {
    "ROWS": "a type (N, L, G or E) and a name",
    "COLUMNS": "a column, then one or two pairs of a row and a number",
    "RHS": "a set, then one or two pairs of a row and a number",
    "RANGES": "a set, then one or two pairs of a row and a number",
    "BOUNDS": "a type, a set, a column and (but for FR, MI, PL and BV) a number",
}
# Sections that hold one value, on their own line or on the next. REFROW only weighs ordered sets.
SETTINGS = ("NAME", "OBJSENSE", "OBJNAME", "REFROW")
SYNONYMS = {"OBJSENS": "OBJSENSE", "OBJSENCE": "OBJSENSE"}
# Rows that a branch-and-bound code would hold back. They are part of the model.
ROW_POOLS = ("LAZYCONS", "USERCUTS", "DELAYEDROWS", "MODELCUTS")
# Writers leave some of these in a file with nothing under them, which is harmless.
REFUSED_SECTIONS = {
    "QUADOBJ": "a quadratic objective",
    "QUADS": "a quadratic objective",
    "QMATRIX": "a quadratic objective",
    "HESSIAN": "a quadratic objective",
    "QSECTION": "quadratic terms",
    "QCMATRIX": "a quadratic constraint",
    "CSECTION": "a conic constraint",
    "SOS": "special ordered sets (SOS)",
    "SETS": "special ordered sets (SOS)",
    "INDICATORS": "indicator constraints",
    "GENCONS": "general constraints",
    "PWLOBJ": "a piecewise-linear objective",
    "PWLNAM": "piecewise-linear constraints",
    "PWLCON": "piecewise-linear constraints",
    "SCENARIOS": "several scenarios",
}
REFUSED_BOUNDS = {
    "SC": "a semi-continuous column",
    "SI": "a semi-continuous integer column",
    "S1": "a special ordered set (SOS)",
    "S2": "a special ordered set (SOS)",
}
KEYWORDS = frozenset({*LINE_SHAPES, *SETTINGS, *SYNONYMS, *ROW_POOLS, *REFUSED_SECTIONS, "ENDATA"})
MAXIMIZES = {
    **dict.fromkeys(("MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM"), True),
    **dict.fromkeys(("MIN", "MINIMIZE", "MINIMISE", "MINIMUM"), False),
}
# Only GLPK's writer has this line in its opening comment.
GLPK_COMMENT = b"* Non-zeros:  "
# PuLP's numbers. Up to version 3 the exponent is like `e+00`, and from 4 on like `e0` or `e-1`.
PULP_EXPONENT = re.compile(rb" -?\d\.\d{12}e(?:(?P<padded>\+\d|-0)|\d|-\d\s)")


def read_mps(source: Source) -> Model:
    return model_of(source, _MpsReader(source).read())


def _has_several_words(text: bytes) -> bool:
    """One word after a header is the name of a set or the number of a card; more are data."""
    return len(text.split(None, 1)) > 1


class _MpsReader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.scanner = MpsScanner()
        self.content = MpsContent(self.scanner)
        self.section, self.section_line = "", 0
        self.awaits_value = False
        self.stated_sense: bool | None = None
        self.commented_sense_line = 0
        self.pulp_exponent: re.Match[bytes] | None = None
        self.first_marked: int | None = None

    def read(self) -> MpsContent:
        scanner = self.scanner
        for block in self.source.blocks:
            scanner.load(block)
            while (line := scanner.next_other_line()) is not None:
                self._other_line(line)
            if self.commented_sense_line and self.pulp_exponent is None:
                self.pulp_exponent = PULP_EXPONENT.search(block)
            entries = max(records.count for records in self.content.records.values())
            sizes = scanner.rows.count - 1, scanner.cols.count, entries
            require_dimensions(self.source, scanner.line, *sizes)
        if self.section != "ENDATA":
            raise self._error("ENDATA is missing: the file is cut off")
        self.content.maximize = self._maximizes()
        return self.content

    def _other_line(self, line: bytes) -> None:
        first, *rest = line.split(None, 1)
        word, value = decoded(first.upper()), b"".join(rest).strip()
        if word.startswith("*"):
            self._comment(line)
        elif self.section == "ENDATA":
            self._refuse_section(word, self.scanner.line)
            self.source.doubt("trailer", self.scanner.line, "the text after ENDATA is ignored")
        elif self.section == "COLUMNS" and b"MARKER" in value.upper() and self._marker(line):
            pass
        elif self._is_header(line, word, value):
            self._header(SYNONYMS.get(word, word), value)
        elif self.awaits_value:
            self._setting(line.strip())
        else:
            self._refuse_section(self.section, self.section_line)
            raise self._error(self._fault(line, word))

    def _is_header(self, line: bytes, word: str, value: bytes) -> bool:
        """A header starts in the first column; an indented one must not look like data."""
        if word not in KEYWORDS:
            return False
        if self.section in REFUSED_SECTIONS:
            return not value
        if not line[:1].isspace():
            return word != self.section or not _has_several_words(value)
        return not value or self.section not in LINE_SHAPES

    def _comment(self, line: bytes) -> None:
        if self.section:
            return
        if OR_TOOLS_COMMENT in line:
            # It leaves a column without coefficients out of COLUMNS, and still gives its bounds.
            self.scanner.bounds_add_columns = True
        elif line.startswith(GLPK_COMMENT):
            self.content.is_from_glpk = True
        elif b"".join(line.upper().split(None, 3)) == b"*SENSE:MAXIMIZE":
            self.commented_sense_line = self.scanner.line

    def _header(self, section: str, value: bytes) -> None:
        if value:
            self._refuse_section(section, self.scanner.line)
        if self.awaits_value and self.section != "NAME":
            raise self._error(f"{self.section} has no value before {section}")
        if section in ROW_POOLS:
            message = f"the rows of {section} are read as ordinary rows; some solvers drop them"
            self.source.doubt(section, self.scanner.line, message)
            section = "ROWS"
        if section in LINE_SHAPES and _has_several_words(value) and value[:1] not in b"*$":
            raise self._error(f"{quoted(value)} follows {section}; data need a line of their own")
        if self.first_marked is not None:
            self._end_marked()
        self.section, self.section_line = section, self.scanner.line
        self.awaits_value = section in SETTINGS
        if value and self.awaits_value:
            self._setting(value)
        records = self.content.records.get(section) or RecordList()
        self.scanner.enter(section, records, self.content.owners.get(section) or NameTable())

    def _refuse_section(self, word: str, line: int) -> None:
        if word in REFUSED_SECTIONS:
            raise self.source.error(line, not_linear(f"section {word}", REFUSED_SECTIONS[word]))

    def _setting(self, value: bytes) -> None:
        self.awaits_value = False
        if self.section == "NAME":
            # Fixed files put remarks after a run of blanks, and Clp marks a free file with FREE.
            self.content.name = decoded(value.split(b"  ")[0].removesuffix(b" FREE"))
        elif self.section == "OBJNAME":
            self.content.objective = value, self.scanner.line
        elif self.section == "OBJSENSE":
            sense = MAXIMIZES.get(decoded(value.upper()))
            if sense is None:
                raise self._error(f"OBJSENSE must be MAX or MIN, not {quoted(value)}")
            if self.stated_sense not in (None, sense):
                raise self._error("OBJSENSE is given as both MAX and MIN")
            self.stated_sense = sense

    def _marker(self, line: bytes) -> bool:
        """Handles the line if it is a marker."""
        words = [word.strip(b"'\"") for word in line.upper().split(None, 6)]
        if b"MARKER" not in words[:-1]:
            return False
        kind = words[words.index(b"MARKER", 1 if words[1] == b"MARKER" else 0) + 1]
        if kind in (b"SOSORG", b"SOSEND"):
            raise self._error(not_linear(f"marker {decoded(kind)}", REFUSED_BOUNDS["S1"]))
        if kind not in (b"INTORG", b"INTEND"):
            raise self._error(f"unknown marker {quoted(kind)}; expected 'INTORG' or 'INTEND'")
        if self.first_marked is not None:
            self._end_marked()
        if kind == b"INTORG":
            self.first_marked = self.scanner.cols.count
        return True

    def _end_marked(self) -> None:
        self.content.marked.append(slice(self.first_marked, self.scanner.cols.count))
        self.first_marked = None

    def _fault(self, line: bytes, word: str) -> str:
        shown = quoted(b" ".join(line.split(None, 6)))
        if word in REFUSED_BOUNDS and self.section in LINE_SHAPES:
            return f"{not_linear(f'type {word}', REFUSED_BOUNDS[word])}: {shown}"
        if not line[:1].isspace() and len(line.split(None, 1)) == 1:
            return f"unknown section {shown}"
        if self.section not in LINE_SHAPES:
            return f"expected an MPS section, such as NAME or ROWS, but found {shown}"
        template, culprit = self.scanner.complaint()
        if template is None:
            return f"a line of {self.section} holds {LINE_SHAPES[self.section]}, not {shown}"
        return f"{template.format(quoted(culprit))}, in the {self.section} line {shown}"

    def _maximizes(self) -> bool:
        if self.stated_sense is not None or not self.commented_sense_line:
            return bool(self.stated_sense)
        if self.pulp_exponent and not self.pulp_exponent["padded"]:
            message = "minimising in spite of *SENSE:Maximize, since PuLP 4 has negated the costs"
            self.source.doubt("sense", self.commented_sense_line, message)
            return False
        message = "maximising, as *SENSE:Maximize says; other solvers see a comment and minimise"
        self.source.doubt("sense", self.commented_sense_line, message)
        return True

    def _error(self, cause: str) -> ReadError:
        return self.source.error(self.scanner.line, cause)
