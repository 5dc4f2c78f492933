"""From the statements of an LP file to its model.

Every reading on which solvers disagree is made here, with a warning. Columns are numbered as they
first appear. Among the entries, row 0 is the objective and the constraints count from 1.
"""

import re
from math import inf, isfinite

import numpy as np

from sparsimplex.arguments import Columns, FloatArray, IndexArray
from sparsimplex.io.lp.constant import without_constant_column
from sparsimplex.io.lp.keywords import BINARY, INTEGERS, LISTS
from sparsimplex.io.parsing import assembly
from sparsimplex.io.parsing.name_table import NameTable
from sparsimplex.io.parsing.records import RecordList
from sparsimplex.io.text.names import unused_name
from sparsimplex.io.text.source import Source, decoded, decoded_names, quoted
from sparsimplex.model import Model

OBJECTIVE = 0
# Slips that the grammar alone would take for columns, such as `−x` and `x + nan`.
NOT_NAMES = {
    "[−–—≤≥×]": "holds a typeset sign; write it in ASCII",
    r"\n(?i:inf|infinity|nan)\n": "is neither a finite number nor a name that a column may have",
}
# As `2 (x + y)` gives one. The format allows it, and so it is only in doubt.
OPEN_BRACKET = re.compile(r"[(\[{][^()\[\]{}\n]*+\n")
# What ends a name, unless it stands in a key.
SEPARATOR = re.compile(r"[ \t+\-*^<>=:\\]")
# How CPLEX, GLPK and this package state a model's name.
NAME_COMMENT = re.compile(rb"^\\\*? ?Problem(?: name)?: (.*)", re.M)


class LpContent:
    """What a file says, before any of it is interpreted. A sense is -1 (<=), 0 (=) or 1 (>=)."""

    def __init__(self) -> None:
        self.cols, self.entries = NameTable(), RecordList()
        self.maximize = False
        self.offset: float | None = None
        self.offset_line = 0
        self.commented_offset = 0.0
        self.is_from_or_tools = False
        self.labels: list[bytes] = []  # empty for an unnamed row
        self.row_lines: list[int] = []
        self.row_lower: list[float] = []
        self.row_upper: list[float] = []
        self.col_lower, self.col_upper = RecordList(), RecordList()
        self.listed: dict[str, set[int]] = {section: set() for section in LISTS}

    def add_constant(self, value: float, line: int) -> None:
        self.offset = value if self.offset is None else self.offset + value
        self.offset_line = line

    def add_row(self, label: bytes, line: int) -> int:
        self.labels.append(label)
        self.row_lines.append(line)
        self.row_lower.append(-inf)
        self.row_upper.append(inf)
        return len(self.labels)

    def limit_row(self, sense: float, value: float) -> None:
        if sense >= 0:
            self.row_lower[-1] = value
        if sense <= 0:
            self.row_upper[-1] = value

    def limit_col(self, col: int, sense: float, value: float, line: int) -> None:
        if sense >= 0:
            self.col_lower.add(0, col, value, line)
        if sense <= 0:
            self.col_upper.add(0, col, value, line)


def model_of(source: Source, content: LpContent) -> Model:
    col_names = _col_names(source, content)
    row_names = _row_names(source, content)
    costs, matrix = _coefficients(source, content, row_names, col_names)
    row_bounds = np.array(content.row_lower), np.array(content.row_upper)
    lines = np.array(content.row_lines, np.int32)
    assembly.require_attainable(source, "row", row_names, row_bounds, (lines, lines))
    comment = NAME_COMMENT.search(source.head)
    model = Model(
        costs,
        matrix,
        *row_bounds,
        *_col_bounds(source, content, col_names),
        maximize=content.maximize,
        offset=_offset(source, content),
        name=decoded(comment[1].removesuffix(b"*\\").strip()) if comment else "",
        row_names=row_names,
        col_names=col_names,
    )
    return without_constant_column(model, source.head)


def _col_names(source: Source, content: LpContent) -> list[str]:
    names = decoded_names(content.cols.lines())
    text = "\n".join(["", *names, ""])

    def located(found: re.Match[str], fault: str) -> tuple[int | None, str]:
        col, entries = text.count("\n", 1, found.start() + 1), content.entries.arrays()
        used_on = entries.line[entries.owner == col]
        return used_on[0] if len(used_on) else None, f"{quoted(names[col])} {fault}"

    for pattern, fault in NOT_NAMES.items():
        if found := re.search(pattern, text):
            raise source.error(*located(found, fault))
    if found := OPEN_BRACKET.search(text):
        source.doubt("bracket", *located(found, "is read as a column: brackets group no terms"))
    if SEPARATOR.search(text):
        _doubt_joined(source, names)
    return names


def _doubt_joined(source: Source, names: list[str]) -> None:
    """Two names with unbalanced brackets, as in `x[1 + y]`, can look like one name with a key."""
    known = set(names)
    for name in filter(SEPARATOR.search, names):
        first, *_, last = SEPARATOR.split(name)
        for part in (first, last):
            if part in known and any(part.count(a) != part.count(b) for a, b in ("[]", "()")):
                message = f"{quoted(name)} is read as one name, though {quoted(part)} is one too"
                source.doubt("key", None, f"{message}; close the brackets in each name")


def _row_names(source: Source, content: LpContent) -> list[str]:
    """An unnamed row is called `R` and its index; a second use of a name gets the index too."""
    names = decoded_names(b"\n".join([*content.labels, b""]))
    taken, seen = set(names), set()
    for row, name in enumerate(names):
        if name in seen or not name:
            names[row] = unused_name(f"{name}_{row}" if name else f"R{row}", taken)
            taken.add(names[row])
            if name:
                message = f"a second row is named {quoted(name)}; it becomes {quoted(names[row])}"
                source.doubt("row name", content.row_lines[row], message)
        seen.add(name)
    return names


def _coefficients(
    source: Source, content: LpContent, row_names: list[str], col_names: list[str]
) -> tuple[FloatArray, Columns]:
    entries = content.entries.arrays()
    _doubt_unused(source, content, col_names, entries.owner)
    order = assembly.column_order(entries, len(row_names) + 1, len(col_names))
    cols, rows, values, lines = assembly.selected(entries, order)

    def place(entry: int) -> str:
        row = f"row {quoted(row_names[rows[entry] - 1])}" if rows[entry] else "the objective"
        return f"column {quoted(col_names[cols[entry]])} in {row}"

    repeats = (rows[1:] == rows[:-1]) & (cols[1:] == cols[:-1])
    if repeats.any():
        entry = int(repeats.argmax()) + 1
        source.doubt("repeat", lines[entry], f"the terms of {place(entry)} are added up")
        firsts = np.flatnonzero(np.append(True, ~repeats))
        with np.errstate(over="ignore", invalid="ignore"):
            values = np.add.reduceat(values, firsts)
        cols, rows, lines = cols[firsts], rows[firsts], lines[firsts]
    finite = np.isfinite(values)
    if not finite.all():
        entry = int(finite.argmin())
        raise source.error(lines[entry], f"the coefficient of {place(entry)} is infinite")
    costs = np.zeros(len(col_names))
    in_objective = rows == OBJECTIVE
    costs[cols[in_objective]] = values[in_objective]
    return costs, assembly.as_columns(cols, rows - 1, values, (len(row_names), len(col_names)))


def _doubt_unused(source: Source, content: LpContent, names: list[str], used: IndexArray) -> None:
    """A term of 0, as we write for an empty column, shows that the name is meant."""
    unused = np.ones(len(names), np.bool_)
    unused[used] = unused[list(set().union(*content.listed.values()))] = False
    if unused.any():
        bounds = content.col_lower.arrays(), content.col_upper.arrays()
        line = min(np.concatenate([side.line[unused[side.target]] for side in bounds]))
        message = "a bound, but no term in the objective or in any row; is the name misspelt?"
        source.doubt("unused", line, f"{assembly.some_columns(names, unused)} {message}")


def _offset(source: Source, content: LpContent) -> float:
    offset = content.offset
    if offset is None:
        offset = content.commented_offset
        if offset:
            message = f"the constant {offset:+.12g} in GLPK's comment is part of the objective"
            source.doubt("offset", None, f"{message}; other solvers skip it")
    if not isfinite(offset):
        raise source.error(content.offset_line or None, "the constant of the objective is infinite")
    return offset


def _col_bounds(
    source: Source, content: LpContent, names: list[str]
) -> tuple[FloatArray, FloatArray]:
    lower, lower_lines = assembly.last_bounds(source, content.col_lower.arrays(), names, 0.0)
    upper, upper_lines = assembly.last_bounds(source, content.col_upper.arrays(), names, inf)
    assembly.require_attainable(source, "column", names, (lower, upper), (lower_lines, upper_lines))

    def doubt(which: assembly.Mask, lines: IndexArray, message: str) -> None:
        if which.any():
            message = f"{assembly.some_columns(names, which)} {message}"
            source.doubt(message, lines[which.argmax()] or None, message)

    only_upper = (lower_lines == 0) & (upper_lines > 0)
    if content.is_from_or_tools:
        lower[only_upper] = -inf
        meaning = "which OR-Tools writes for a lower bound of -infinity; other solvers take 0"
        doubt(only_upper, upper_lines, f"only an upper bound, {meaning}")
    else:
        meaning = "so the lower bound stays 0 and the model is infeasible"
        doubt(only_upper & (upper < 0), upper_lines, f"only a negative upper bound, {meaning}")
    integer, binary = np.zeros((2, len(names)), np.bool_)
    integer[list(content.listed[INTEGERS])] = binary[list(content.listed[BINARY])] = True
    meaning = (
        "the type Integers and no upper bound, which is +infinity here and 1 in CPLEX and Xpress"
    )
    doubt(integer & ~binary & (upper_lines == 0), upper_lines, meaning)
    conflict = binary & ((lower != 0) | ((upper != 1) & (upper_lines > 0)))
    meaning = "both the type Binary and other bounds; both hold here, in some solvers only one"
    doubt(conflict, np.maximum(lower_lines, upper_lines), meaning)
    lower[binary], upper[binary] = np.maximum(lower[binary], 0.0), np.minimum(upper[binary], 1.0)
    assembly.note_relaxation(source, len(set().union(*content.listed.values())))
    return lower, upper
