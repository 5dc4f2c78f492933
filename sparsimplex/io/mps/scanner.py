"""The MPS tokenizer: turns the data lines of a section into records, and hands back other lines.

Free and fixed format give the same fields unless a name holds a blank or a field is empty. So each
line is read in the first layout in which it makes sense: the right number of fields, declared
names, numbers where numbers belong. Free comes first until the file has shown a name with a blank.
A line that makes sense in no layout changes nothing here.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.io.mps.fields import Fields
    from sparsimplex.io.parsing.name_table import NameTable
    from sparsimplex.io.parsing.numbers import parse_number
    from sparsimplex.io.parsing.records import RecordList

OUTSIDE, ROWS, COLUMNS, RIGHT_SIDES, BOUNDS = range(5)
SECTION_CODES = {
    "ROWS": ROWS,
    "COLUMNS": COLUMNS,
    "RHS": RIGHT_SIDES,
    "RANGES": RIGHT_SIDES,
    "BOUNDS": BOUNDS,
}

SOUND, MISSHAPEN, BAD_NUMBER, BAD_TYPE, UNKNOWN_ROW, UNKNOWN_COLUMN, REPEATED_ROW = range(7)
FAULT_MESSAGES = {
    BAD_NUMBER: "{} is not a number",
    BAD_TYPE: "unknown type {}",
    UNKNOWN_ROW: "unknown row {}: ROWS does not declare it",
    UNKNOWN_COLUMN: "unknown column {}: COLUMNS does not declare it",
    REPEATED_ROW: "row {} is declared twice",
}

FREE, FIXED, FIXED_WIDE, FREE_WITH_COMMENT = range(4)

EQUAL, LESS, GREATER, NEITHER = b"ELGN"
BOUND_TYPES = ("LO", "UP", "FX", "LI", "UI", "FR", "MI", "PL", "BV")
BOUND_TYPE_COUNT = len(BOUND_TYPES)
BOUND_CODES = [int.from_bytes(name.encode()) for name in BOUND_TYPES]
FIRST_BARE_BOUND = BOUND_TYPES.index("FR")  # this and the later types need no value

# A right side or range of this many characters says more than a double holds; its text is kept.
LONG_NUMBER = 32
ASTERISK = ord("*")


class MpsScanner:
    """`rows` and `cols` number the names as they first appear. `line` is the last line seen."""

    def __init__(self) -> None:
        self.fields = Fields()
        self.place = 0
        self.line = 0
        self.rows = NameTable()
        self.cols = NameTable()
        self.row_types = bytearray()
        self.bound_types = bytearray()  # for each record of BOUNDS, an index into BOUND_TYPES
        self.long_numbers: dict[tuple[int, int], bytes] = {}  # by line and row
        self.scattered_line = 0  # where a column first goes on after another has begun
        self.names_have_blanks = False
        self.bounds_add_columns = False
        self.fault = MISSHAPEN
        self.culprit = b""
        self.enter("", RecordList(), NameTable())

    def load(self, block: bytes) -> None:
        if not block.endswith(b"\n"):
            raise ValueError("a block must end in a line feed")
        self.fields.text = block
        self.place = 0

    def enter(self, section: str, records: RecordList, owners: NameTable) -> None:
        """From here on, data go to `records`, and `owners` numbers their columns or sets."""
        self.section = SECTION_CODES.get(section, OUTSIDE)
        self.records = records
        self.owners = owners
        self.owner = -1

    def complaint(self) -> tuple[str | None, bytes]:
        """Why the last line was no data: a template for the faulty field, if one is to blame."""
        return FAULT_MESSAGES.get(self.fault), self.culprit

    def next_other_line(self) -> bytes | None:
        """Reads up to a line that is no data, and returns it; `None` at the end of the block.

        Comments are skipped within a section of data, and returned elsewhere.
        """
        fields = self.fields
        size = len(fields.text)
        while self.place < size:
            start = self.place
            stop = fields.split_free(start)
            self.place = stop + 1
            self.line += 1
            byte = fields.text[start]
            if fields.count == 0 or (byte == ASTERISK and self.section != OUTSIDE):
                continue
            if not self.names_have_blanks and self._read_fields() == SOUND:
                continue
            if not self._read_somehow(start, stop):
                return fields.text[start:stop]
        return None

    def _read_somehow(self, start: int, stop: int) -> bool:
        """Tries every layout. If all fail, the first that has the right shape gives the fault."""
        first_fault, first_culprit = MISSHAPEN, b""
        for attempt in range(4):
            layout = (attempt + 1) % 3 if self.names_have_blanks and attempt < 3 else attempt
            if self._split(layout, start, stop):
                fault = self._read_fields()
                if fault == SOUND:
                    self.names_have_blanks = self.names_have_blanks or self.fields.has_inner_blank()
                    return True
                if first_fault == MISSHAPEN:
                    first_fault, first_culprit = fault, self.culprit
        self.fault, self.culprit = first_fault, first_culprit
        return False

    def _split(self, layout: int, start: int, stop: int) -> bool:
        if layout == FIXED or layout == FIXED_WIDE:
            name_field = 1 if self.section == ROWS or self.section == BOUNDS else 0
            return self.fields.split_fixed(start, stop, name_field, layout == FIXED_WIDE)
        self.fields.split_free(start)
        return layout == FREE or self.fields.drop_comment()

    def _read_fields(self) -> int:
        if self.section == COLUMNS or self.section == RIGHT_SIDES:
            return self._read_pairs()
        if self.section == BOUNDS:
            return self._read_bound()
        return self._read_row() if self.section == ROWS else MISSHAPEN

    def _read_row(self) -> int:
        """type row"""
        if self.fields.count != 2 or self.fields.is_empty(1):
            return MISSHAPEN
        kind, known = self.fields.type_code(0), self.rows.count
        if not (kind == EQUAL or kind == LESS or kind == GREATER or kind == NEITHER):
            return self._blame(BAD_TYPE, 0)
        if self._declare(self.rows, 1) < known:
            return self._blame(REPEATED_ROW, 1)
        self.row_types.append(kind)
        return SOUND

    def _read_pairs(self) -> int:
        """owner row value [row value], where the owner may be left out if it is a set"""
        first, pairs = self.fields.count & 1, self.fields.count >> 1
        if not 1 <= pairs <= 2:
            return MISSHAPEN
        if self.section == COLUMNS and (first == 0 or (self.owner < 0 and self.fields.is_empty(0))):
            return MISSHAPEN
        row, value = self._find(self.rows, first), self._number(first + 1)
        if row < 0:
            return self._blame(UNKNOWN_ROW, first)
        if value != value:
            return self._blame(BAD_NUMBER, first + 1)
        second_row, second_value = 0, 0.0
        if pairs == 2:
            second_row, second_value = self._find(self.rows, first + 2), self._number(first + 3)
            if second_row < 0:
                return self._blame(UNKNOWN_ROW, first + 2)
            if second_value != second_value:
                return self._blame(BAD_NUMBER, first + 3)
        self._choose_owner(first - 1)
        self._add(row, value, first + 1)
        if pairs == 2:
            self._add(second_row, second_value, first + 3)
        return SOUND

    def _add(self, row: int, value: float, field: int) -> None:
        self.records.add(self.owner, row, value, self.line)
        length = self.fields.stop[field] - self.fields.start[field]
        if length >= LONG_NUMBER and self.section == RIGHT_SIDES:
            self.long_numbers[self.line, row] = self.fields.word(field)

    def _read_bound(self) -> int:
        """type [set] column value, where some types need no value"""
        count = self.fields.count
        if not 2 <= count <= 4:
            return MISSHAPEN
        letters, code = self.fields.type_code(0), 0
        while code < BOUND_TYPE_COUNT and BOUND_CODES[code] != letters:
            code += 1
        if code == BOUND_TYPE_COUNT:
            return self._blame(BAD_TYPE, 0)
        field = count - 1 if code >= FIRST_BARE_BOUND and self._ends_in_column() else count - 2
        value = self._number(count - 1) if field == count - 2 else 0.0
        if field == 0 or (value != value and count == 3):
            return MISSHAPEN
        if value != value:
            return self._blame(BAD_NUMBER, count - 1)
        col = self._find(self.cols, field)
        if col < 0:
            if not self.bounds_add_columns or self.fields.is_empty(field):
                return self._blame(UNKNOWN_COLUMN, field)
            col = self._declare(self.cols, field)
        self._choose_owner(1 if field == 2 else -1)
        self.records.add(self.owner, col, value, self.line)
        self.bound_types.append(code)
        return SOUND

    def _ends_in_column(self) -> bool:
        """For a bound that needs no value: whether it has none."""
        if self.fields.count != 3:
            return self.fields.count == 2
        if self._find(self.cols, 2) >= 0:
            return True
        value = self._number(2)
        return value != value

    def _choose_owner(self, field: int) -> None:
        """A name that is empty, or left out (field -1), means the owner of the line above."""
        is_named = field >= 0 and not self.fields.is_empty(field)
        if is_named or self.owner < 0:
            known, previous = self.owners.count, self.owner
            self.owner = (
                self._declare(self.owners, field) if is_named else self.owners.add(b"", 0, 0)
            )
            returns = self.owner != previous and self.owner < known
            if returns and self.section == COLUMNS and self.scattered_line == 0:
                self.scattered_line = self.line

    def _find(self, names: NameTable, field: int) -> int:
        return names.find(self.fields.text, self.fields.start[field], self.fields.stop[field])

    def _declare(self, names: NameTable, field: int) -> int:
        return names.add(self.fields.text, self.fields.start[field], self.fields.stop[field])

    def _number(self, field: int) -> float:
        return parse_number(self.fields.text, self.fields.start[field], self.fields.stop[field])

    def _blame(self, fault: int, field: int) -> int:
        self.culprit = self.fields.word(field)
        return fault
