"""Tells the format of a text from its start, and says what it is when it is no model."""

import re

from sparsimplex.io.text.source import Source
from sparsimplex.io.text.suffixes import format_of

# Blank lines, and the comments of both formats.
PREAMBLE = re.compile(rb"(?:\s++|[*\\].*+)*+")
OPENINGS = {
    "mps": re.compile(rb"(?:NAME|ROWS|OBJSEN[SC]E?|OBJNAME|REFROW)\s", re.I),
    "lp": re.compile(rb"(?:m(?:in|ax)(?:imi[sz]e|imum)?|subject\s+to|st|s\.t\.)[\s\\]", re.I),
}
IMPOSTORS = {
    rb"(?i)<(?:!doctype\s+html|html|head|body|meta|script|!--)": (
        "an HTML page, not a model; download the raw file instead"
    ),
    rb"<\?xml": "an XML or XHTML document, not an MPS or LP file",
    rb"version https://git-lfs": "a Git LFS pointer, not the model; run `git lfs pull`",
    rb"\{\\rtf": "a rich-text (RTF) document; save it as plain text",
    rb"[{\[]\s*[\"{]": "JSON, not an MPS or LP file",
    rb"(?i)/\*|//|m(?:in|ax)(?:imi[sz]e)?\s*:[^;<>=]*+;": (
        "in the LP format of lp_solve, or in a modelling language; only CPLEX's LP format is read"
    ),
}
# The name, then two lines of counts. Netlib's mail server put a few lines of its own above.
NETLIB_PACKED = re.compile(rb"^NAME.*\n(?: *+\d++){8} *\n(?: *+\d++){3} *\n", re.M)
NETLIB_HEAD_SIZE = 2048


def detect_format(source: Source, stated: str | None) -> str:
    """The format that the caller states, or else the content shows, or else the suffix says."""
    head = source.head
    if not head:
        raise source.error(None, "the file is empty")
    if (escape := head.find(b"\x1b[")) >= 0:
        line = head.count(b"\n", 0, escape) + 1
        raise source.error(line, "the text holds a terminal's colour codes; save it without them")
    preamble = PREAMBLE.match(head)
    start = preamble.end() if preamble else 0
    if NETLIB_PACKED.search(head, 0, NETLIB_HEAD_SIZE):
        cause = "this is Netlib's packed format; expand it with Netlib's program `emps`"
        raise source.error(None, f"{cause}, or run `python -m sparsimplex.netlib`")
    shown = next((name for name, opening in OPENINGS.items() if opening.match(head, start)), None)
    if shown is None:
        for pattern, kind in IMPOSTORS.items():
            if re.compile(pattern).match(head, start):
                raise source.error(None, f"this is {kind}")
    if start == len(head) and source.is_short:
        raise source.error(None, "the file is empty but for blank lines and comments")
    by_comment = {b"*": "mps", b"\\": "lp"}.get(head.lstrip()[:1])
    format = stated or shown or format_of(source.name) or by_comment
    if format is None:
        raise source.error(
            head.count(b"\n", 0, start) + 1,
            "this is neither MPS, which starts with NAME or ROWS, nor the LP format, which starts "
            "with Minimize or Maximize",
        )
    return format
