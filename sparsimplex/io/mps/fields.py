"""Splits one MPS line into fields: at blanks (free format) or by position (fixed format).

    column  2   5         15        25             40        50          62        73
            UP  name....  name....  number......   name....  number......  (blank) sequence

Field `k` is `text[start[k]:stop[k]]`, for `k < count`. `text` always ends in a line feed.
"""

from __future__ import annotations

import cython

if not cython.compiled:
    from sparsimplex.native.arrays import Arena

# One more than any valid line has, so that a surplus shows.
MOST_FIELDS = 7
# The fixed fields as ranges of columns, counted from 0.
FIELD_FIRST = [1, 4, 14, 24, 39, 49]
FIELD_END = [3, 12, 22, 36, 47, 61]
# Punched cards were numbered from this column on.
SEQUENCE_COLUMN = 72
CARD_WIDTH = 80

BLANK, LINE_FEED, DOLLAR = b" \n$"
LOWER_CASE = 32  # the bit that tells "e" from "E"


class Fields:
    def __init__(self) -> None:
        self.arena = Arena()
        self.text = b"\n"
        self.count = 0
        self.start = self.arena.integers(MOST_FIELDS + 1)
        self.stop = self.arena.integers(MOST_FIELDS + 1)
        self.offset = self.arena.integers(CARD_WIDTH + 1)  # where each column of a card starts

    def split_free(self, place: int) -> int:
        """Splits the line that starts at `place`, and returns the place of its line feed."""
        text, start, stop = self.text, self.start, self.stop
        count = 0
        byte = text[place]
        while byte != LINE_FEED:
            if byte > BLANK:
                start[count] = place
                while byte > BLANK:
                    place += 1
                    byte = text[place]
                stop[count] = place
                count = min(count + 1, MOST_FIELDS)
            else:
                place += 1
                byte = text[place]
                while byte == BLANK:
                    place += 1
                    byte = text[place]
        self.count = count
        return place

    def drop_comment(self) -> bool:
        """Drops the first field after the second that starts with `$`, and all that follow."""
        for field in range(2, self.count):
            byte = self.text[self.start[field]]
            if byte == DOLLAR:
                self.count = field
                return True
        return False

    def split_fixed(self, start: int, stop: int, name_field: int, wide: bool) -> bool:
        """Splits by position, if nothing stands between the fields.

        An empty field is left out, except that the second is kept as field `name_field`: it means
        "as on the line above". With `wide`, a UTF-8 character takes one column.
        """
        self._locate_columns(start, stop, wide)
        self.count = 0
        previous_end = start
        for field in range(6):
            first, end = self.offset[FIELD_FIRST[field]], self.offset[FIELD_END[field]]
            if not self._is_blank(previous_end, first):
                return False
            byte = self.text[first]
            if byte == DOLLAR and field == 4:
                return True
            if field == 1 and self.count != name_field:
                return False
            if field == 1 or not self._is_blank(first, end):
                self._push_trimmed(first, end)
            previous_end = end
        return self._is_blank(previous_end, self.offset[SEQUENCE_COLUMN]) and self._is_blank(
            self.offset[CARD_WIDTH], stop
        )

    def _locate_columns(self, start: int, stop: int, wide: bool) -> None:
        place = start
        for column in range(CARD_WIDTH + 1):
            self.offset[column] = place
            place = min(place + 1, stop)
            byte = self.text[place]
            while wide and byte >> 6 == 2:  # continues a character
                place += 1
                byte = self.text[place]

    def _is_blank(self, start: int, stop: int) -> bool:
        for place in range(start, stop):
            byte = self.text[place]
            if byte > BLANK:
                return False
        return True

    def _push_trimmed(self, start: int, stop: int) -> None:
        while start < stop and self._is_blank(start, start + 1):
            start += 1
        while start < stop and self._is_blank(stop - 1, stop):
            stop -= 1
        self.start[self.count], self.stop[self.count] = start, stop
        self.count += 1

    def has_inner_blank(self) -> bool:
        for field in range(self.count):
            for place in range(self.start[field], self.stop[field]):
                if self._is_blank(place, place + 1):
                    return True
        return False

    def word(self, field: int) -> bytes:
        return self.text[self.start[field] : self.stop[field]]

    def is_empty(self, field: int) -> bool:
        empty: bool = self.start[field] == self.stop[field]
        return empty

    def type_code(self, field: int) -> int:
        """A field of one or two letters as a number, in upper case; 0 for a longer field."""
        code = 0
        if self.stop[field] - self.start[field] <= 2:
            for place in range(self.start[field], self.stop[field]):
                byte = self.text[place]
                code = code << 8 | (byte & ~LOWER_CASE)
        return code
