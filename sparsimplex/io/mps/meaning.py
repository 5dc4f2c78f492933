"""From the records of an MPS file to its model.

Every reading on which solvers disagree is made here, with a warning. Rows are numbered as in the
file, N rows included, until the last step.
"""

from math import copysign, inf, isfinite

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import INFINITE_BOUND, Columns, FloatArray, IndexArray
from sparsimplex.io.mps.scanner import BOUND_TYPES, MpsScanner
from sparsimplex.io.parsing import assembly
from sparsimplex.io.parsing.assembly import Mask
from sparsimplex.io.parsing.name_table import NameTable
from sparsimplex.io.parsing.numbers import D_TO_E
from sparsimplex.io.parsing.records import RecordList, Records
from sparsimplex.io.text.source import Source, decoded_names, quoted
from sparsimplex.model import Model


def _types(*names: str) -> Mask:
    """A table that says of each bound type whether it is one of these."""
    return np.array([name in names for name in BOUND_TYPES])


SETS_LOWER = _types("LO", "LI", "FX", "FR", "MI", "BV")
SETS_UPPER = _types("UP", "UI", "FX", "FR", "PL", "BV")
TAKES_VALUE = _types("LO", "LI", "UP", "UI", "FX")
MAKES_INTEGER = _types("LI", "UI", "BV")
IS_BINARY = _types("BV")
# Ample for a long range and a right side; the sum is then rounded to a double.
RANGE_SUM_DIGITS = 80


class MpsContent:
    """What a file says, before any of it is interpreted."""

    def __init__(self, scanner: MpsScanner) -> None:
        self.scanner = scanner
        self.owners = {section: NameTable() for section in ("RHS", "RANGES", "BOUNDS")}
        self.owners["COLUMNS"] = scanner.cols
        self.records = {section: RecordList() for section in self.owners}
        self.marked: list[slice] = []  # the columns between integer markers
        self.objective: tuple[bytes, int] | None = None  # from OBJNAME, with its line
        self.maximize = False
        self.is_from_glpk = False
        self.name = ""


def model_of(source: Source, content: MpsContent) -> Model:
    return _Interpreter(source, content).model()


class _Interpreter:
    def __init__(self, source: Source, content: MpsContent) -> None:
        self.source = source
        self.content = content
        self.row_names = decoded_names(content.scanner.rows.lines())
        self.col_names = decoded_names(content.scanner.cols.lines())
        self.row_types = np.frombuffer(content.scanner.row_types.upper(), np.uint8)
        self.is_constraint: Mask = self.row_types != ord("N")
        self.objective = self._objective_row()

    def model(self) -> Model:
        costs, matrix = self._coefficients()
        sides, side_lines = self._row_values("RHS")
        row_lower, row_upper = self._row_bounds(sides, side_lines)
        col_lower, col_upper = self._col_bounds()
        offset = self._offset(sides, side_lines)
        row_names = self.row_names.copy()
        if len(row_names) == matrix.row_count + 1:
            del row_names[self.objective]
        else:
            row_names = [row_names[row] for row in np.flatnonzero(self.is_constraint).tolist()]
        return Model(
            costs,
            matrix,
            row_lower[self.is_constraint],
            row_upper[self.is_constraint],
            col_lower,
            col_upper,
            maximize=self.content.maximize,
            offset=offset,
            name=self.content.name,
            row_names=row_names,
            col_names=self.col_names,
        )

    def _objective_row(self) -> int:
        """Its index, or -1 if the file has none."""
        free_rows = np.flatnonzero(~self.is_constraint)
        if self.content.objective is not None:
            name, line = self.content.objective
            row = self.content.scanner.rows.find(name, 0, len(name))
            if row < 0 or self.is_constraint[row]:
                raise self.source.error(line, f"OBJNAME names {quoted(name)}, which is no N row")
            return row
        if len(free_rows) > 1:
            first = quoted(self.row_names[free_rows[0]])
            message = f"of {len(free_rows)} N rows the first, {first}, is the objective"
            self.source.doubt("free rows", None, f"{message}; the others are dropped")
        return int(free_rows[0]) if len(free_rows) else -1

    def _coefficients(self) -> tuple[FloatArray, Columns]:
        entries = self.content.records["COLUMNS"].arrays()
        finite = np.isfinite(entries.value)
        if not finite.all():
            self._refuse_entry(entries, int(finite.argmin()), "is infinite")
        order = assembly.column_order(entries, len(self.row_names), len(self.col_names))
        cols, rows = entries.owner.take(order), entries.target.take(order)
        values = entries.value.take(order)
        repeats = (rows[1:] == rows[:-1]) & (cols[1:] == cols[:-1])
        if repeats.any():
            self._refuse_entry(entries, int(order[1:][repeats].min()), "is given twice")
        if line := self.content.scanner.scattered_line:
            message = "a column goes on after other columns; its parts are joined"
            self.source.doubt("scattered", line, message)
        costs = np.zeros(len(self.col_names))
        in_objective = np.flatnonzero(rows == self.objective)
        costs[cols[in_objective]] = values[in_objective]
        new_row = np.where(self.is_constraint, self.is_constraint.cumsum(dtype=np.int32) - 1, -1)
        shape = int(np.count_nonzero(self.is_constraint)), len(costs)
        return costs, assembly.as_columns(cols, new_row.take(rows), values, shape)

    def _refuse_entry(self, entries: Records, entry: int, fault: str) -> None:
        col, row = self.col_names[entries.owner[entry]], self.row_names[entries.target[entry]]
        cause = f"the coefficient of column {quoted(col)} in row {quoted(row)} {fault}"
        raise self.source.error(entries.line[entry], cause)

    def _in_first_set(self, section: str, records: Records) -> Mask:
        chosen: Mask = records.owner == 0
        if not chosen.all():
            first, second = map(quoted, self.content.owners[section].lines().split(b"\n")[:2])
            message = f"only the first {section} set, {first}, is used; {second} is ignored"
            self.source.doubt(section, records.line[chosen.argmin()], message)
        return chosen

    def _row_values(self, section: str) -> tuple[FloatArray, IndexArray]:
        """The value of each row in RHS or RANGES, and the line that gives it, or zeros."""
        records = self.content.records[section].arrays()
        records = assembly.selected(records, self._in_first_set(section, records))
        values, lines, row = assembly.last_values(records, len(self.row_names), 0.0)
        if row is not None:
            cause = f"{section} gives row {quoted(self.row_names[row])} two different values"
            raise self.source.error(lines[row], cause)
        return values, lines

    def _offset(self, sides: FloatArray, lines: IndexArray) -> float:
        if self.objective < 0 or not lines[self.objective]:
            return 0.0
        offset, line = -float(sides[self.objective]), lines[self.objective]
        remark = "GLPK takes the other sign"
        if self.content.is_from_glpk:
            offset, remark = -offset, "GLPK wrote the file so; other solvers take the other sign"
        if not isfinite(offset):
            raise self.source.error(line, "the constant of the objective is infinite")
        if offset:
            message = f"the RHS of the objective is read as the constant {offset:+.12g}"
            self.source.doubt("offset", line, f"{message}; {remark}")
        return offset

    def _row_bounds(self, sides: FloatArray, lines: IndexArray) -> tuple[FloatArray, FloatArray]:
        is_equation = self.row_types == ord("E")
        lower = np.where(is_equation | (self.row_types == ord("G")), sides, -inf)
        upper = np.where(is_equation | (self.row_types == ord("L")), sides, inf)
        bounds = lower, upper
        assembly.require_attainable(self.source, "row", self.row_names, bounds, (lines, lines))
        ranges, range_lines = self._row_values("RANGES")
        for row in np.flatnonzero((range_lines > 0) & self.is_constraint).tolist():
            side, width, line = float(sides[row]), float(ranges[row]), int(range_lines[row])
            if abs(side) >= INFINITE_BOUND:
                cause = f"row {quoted(self.row_names[row])} has a range, but an infinite right side"
                raise self.source.error(line, cause)
            rises = width >= 0 if is_equation[row] else self.row_types[row] == ord("G")
            text = self.content.scanner.long_numbers.get((line, row))
            far = far_side(side, copysign(width, 1 if rises else -1), text)
            (upper if rises else lower)[row] = far
        return lower, upper

    def _col_bounds(self) -> tuple[FloatArray, FloatArray]:
        records = self.content.records["BOUNDS"].arrays()
        chosen = self._in_first_set("BOUNDS", records)
        records = assembly.selected(records, chosen)
        types = np.frombuffer(self.content.scanner.bound_types, np.uint8)[chosen]
        lower, lower_lines = self._bound_side(records, types, SETS_LOWER, (0.0, 0.0, -inf))
        upper, upper_lines = self._bound_side(records, types, SETS_UPPER, (inf, 1.0, inf))
        lines = lower_lines, upper_lines
        assembly.require_attainable(self.source, "column", self.col_names, (lower, upper), lines)

        freed = (upper < 0) & (lower_lines == 0)
        if freed.any():
            lower[freed] = -inf
            message = (
                f"{assembly.some_columns(self.col_names, freed)} a negative upper bound and no "
                "lower bound, so the lower bound is -infinity; some solvers keep 0"
            )
            self.source.doubt("negative upper", upper_lines[freed.argmax()], message)

        is_integer = np.zeros(len(lower), np.bool_)
        for run in self.content.marked:
            is_integer[run] = True
        binary = is_integer & (lower_lines == 0) & (upper_lines == 0)
        upper[binary] = 1.0
        is_integer[records.target[MAKES_INTEGER[types]]] = True
        remark = ""
        if binary.any():
            columns = assembly.some_columns(self.col_names, binary)
            remark = f"; {columns} a marker and no bounds, which means [0, 1]"
        assembly.note_relaxation(self.source, int(np.count_nonzero(is_integer)), remark)
        return lower, upper

    def _bound_side(
        self, records: Records, types: NDArray[np.uint8], sets: Mask, implied: tuple[float, ...]
    ) -> tuple[FloatArray, IndexArray]:
        """`implied` is the bound by default, that of a binary column, and that of a free one."""
        default, of_binary, absent = implied
        given = np.where(
            TAKES_VALUE[types], records.value, np.where(IS_BINARY[types], of_binary, absent)
        )
        records = assembly.selected(records._replace(value=given), sets[types])
        return assembly.last_bounds(self.source, records, self.col_names, default)


def far_side(side: float, step: float, long_text: bytes | None) -> float:
    """The bound that a range puts at `side + step`, added in decimal: 0.1 and 0.2 make 0.3.

    For some pairs of bounds no double `step` gives the right sum. A range written with more digits
    than a double holds is therefore added before it is rounded.
    """
    if not 0 < abs(step) < (INFINITE_BOUND if long_text is None else 2 * INFINITE_BOUND):
        return side + step if step == 0 else copysign(inf, step)
    from decimal import Context, Decimal

    text = repr(step) if long_text is None else long_text.translate(D_TO_E).decode()
    exact_step = Decimal(text).copy_sign(Decimal(step))
    return float(Context(prec=RANGE_SUM_DIGITS).add(Decimal(repr(side)), exact_step))
