"""The tokenizer of the LP format, with a short cut through runs of ordinary terms.

The current token is `text[start:stop]`, and scanning goes on at `place`. No token crosses the end
of a line, and `text` ends in a line feed, so every loop here stops within it.
"""

from __future__ import annotations

from collections.abc import Iterator

import cython

if not cython.compiled:
    from sparsimplex.io.parsing.name_table import NameTable
    from sparsimplex.io.parsing.numbers import parse_number
    from sparsimplex.io.parsing.records import RecordList

# The kinds of token. A label is a name with its colon. The `value` of a sign is 1 or -1, and that
# of a sense is -1 for "at most", 0 for "equal" and 1 for "at least".
NAME, LABEL, NUMBER, SIGN = "name", "label", "number", "sign"
SENSE, OTHER, END = "sense", "other", "end"

BLANK, LINE_FEED, BACKSLASH, COLON, PLUS, MINUS, POINT, ZERO, NINE = b" \n\\:+-.09"
LESS, EQUALS, GREATER, COMMA, SLASH, LOWER_E, UPPER_E = b"<=>,/eE"
OPEN_SQUARE, CLOSE_SQUARE, OPEN_ROUND, CLOSE_ROUND = b"[]()"
IN_NAME = bytes([byte > BLANK and byte not in b"+-*^<>=:\\" for byte in range(256)])
IN_SPACED_NAME = bytes([IN_NAME[byte] or byte in b"+-*^" for byte in range(256)])
OPENS_NAME = bytes([IN_NAME[byte] and byte not in b"0123456789.[]" for byte in range(256)])
# No writer's names are longer, and the limit keeps the search for a closing bracket linear.
LONGEST_KEY = 255
# Enough of a line for the second word of a keyword, or for a message.
LOOK_AHEAD = 40


class LpScanner:
    def __init__(self, blocks: Iterator[bytes], is_spaced: bool) -> None:
        """`is_spaced`: the writer puts blanks round operators, so a sign in a word is a letter."""
        self.blocks = blocks
        self.in_name = IN_SPACED_NAME if is_spaced else IN_NAME
        self.text = b""
        self.start = self.stop = self.place = 0
        self.line = 0
        self.next_line = 1  # the line that `place` is in
        self.starts_line = True
        self.kind = END
        self.value = 0.0
        self.cols = NameTable()
        self.entries = RecordList()
        self.advance()

    def word(self) -> bytes:
        return self.text[self.start : self.stop]

    def ahead(self) -> bytes:
        """The start of what follows the token on its line."""
        if self.kind == END:
            return b""
        place = self._after_blanks(self.place)
        return self.text[place : place + LOOK_AHEAD].partition(b"\n")[0].partition(b"\\")[0]

    def is_unindented(self) -> bool:
        return self.start == 0 or self.text[self.start - 1] == LINE_FEED

    def is_glued_to_punctuation(self) -> bool:
        """Whether the token is the first part of something like `1,5`, `1/2` or `1.2.3`."""
        byte = self.text[self.stop]
        return byte == POINT or byte == COMMA or byte == SLASH

    def column(self) -> int:
        """The number of the column that the token names; a new name makes a new column."""
        return self.cols.add(self.text, self.start, self.stop)

    def advance(self) -> None:
        if not self._reach_token():
            self.kind, self.starts_line = END, True
            self.start = self.stop = 0
            return
        self.starts_line = self.line != self.next_line
        self.line, self.start = self.next_line, self.place
        self.stop = self.place = self._after_number(self.start)
        if self.stop > self.start:
            self.kind, self.value = NUMBER, parse_number(self.text, self.start, self.stop)
            return
        self.stop = self.place = self._after_name(self.start)
        if self.stop == self.start:
            self._operator(self.start)
            return
        place = self._after_blanks(self.stop)
        byte = self.text[place]
        self.kind = LABEL if byte == COLON else NAME
        self.place = place + 1 if byte == COLON else place

    def _reach_token(self) -> bool:
        """Moves `place` past blanks, comments and the ends of lines and blocks."""
        while True:
            if self.place == len(self.text):
                self.text, self.place = next(self.blocks, b""), 0
                if not self.text.endswith(b"\n"):
                    self.text = b""
                    return False
            place = self._after_blanks(self.place)
            byte = self.text[place]
            if byte != LINE_FEED and byte != BACKSLASH:
                self.place = place
                return True
            while byte != LINE_FEED:
                place += 1
                byte = self.text[place]
            self.place = place + 1
            self.next_line += 1

    def _operator(self, start: int) -> None:
        byte, following = self.text[start], self.text[start + 1]
        self.kind, self.stop = OTHER, start + 1
        if byte == MINUS and following == GREATER:
            self.stop = start + 2
        elif byte == PLUS or byte == MINUS:
            self.kind, self.value = SIGN, 1.0 if byte == PLUS else -1.0
        elif LESS <= byte <= GREATER:  # "<", "=" and ">" are neighbours
            self.kind, self.value = SENSE, byte - EQUALS
            if LESS <= following <= GREATER and (byte == EQUALS or following == EQUALS):
                self.stop, self.value = start + 2, byte + following - 2 * EQUALS
        self.place = self.stop

    def take_plain_terms(self, row: int) -> None:
        """Adds terms to the row for as long as they read `sign [number] name` within one line."""
        while self.kind == SIGN:
            value = self.value
            place = self._after_blanks(self.place)
            stop = self._after_number(place)
            if stop > place:
                value *= parse_number(self.text, place, stop)
                place = self._after_blanks(stop)
                if place == stop:  # `3x`, or a slip such as `3,5x`: the reader looks closer
                    return
            stop = self._after_name(place)
            byte = self.text[self._after_blanks(stop)]
            if stop == place or byte == COLON:
                return
            self.entries.add(self.cols.add(self.text, place, stop), row, value, self.line)
            self.place = stop
            self.advance()

    def _after_blanks(self, place: int) -> int:
        byte = self.text[place]
        while byte <= BLANK and byte != LINE_FEED:
            place += 1
            byte = self.text[place]
        return place

    def _after_digits(self, place: int) -> int:
        byte = self.text[place]
        while ZERO <= byte <= NINE:
            place += 1
            byte = self.text[place]
        return place

    def _after_number(self, start: int) -> int:
        """The end of the number at `start`, or `start` if there is none."""
        place = self._after_digits(start)
        byte = self.text[place]
        if byte == POINT:
            place = self._after_digits(place + 1)
        if place == start or (place == start + 1 and byte == POINT):
            return start
        byte = self.text[place]
        if byte == LOWER_E or byte == UPPER_E:
            byte = self.text[place + 1]
            digits = place + 2 if byte == PLUS or byte == MINUS else place + 1
            if self._after_digits(digits) > digits:
                return self._after_digits(digits)
        return place

    def _after_name(self, place: int) -> int:
        byte = self.text[place]
        allowed = OPENS_NAME[byte]
        while allowed:
            place += 1
            byte = self.text[place]
            if byte == OPEN_SQUARE or byte == OPEN_ROUND:
                place = self._end_of_key(place)
            allowed = self.in_name[byte]
        return place

    def _end_of_key(self, start: int) -> int:
        """The bracket that closes the one at `start`, or `start` if there is none.

        A key may hold anything, as in `load[Saint-Malo,(0, 5]]`, so both kinds of bracket count
        together. Only square brackets hold blanks: `a(` and `b)` are names that we write.
        A bracket that closes a later one belongs to another name, as in `age[0,18) + age[18,65]`.
        """
        opening = self.text[start]
        closing = CLOSE_SQUARE if opening == OPEN_SQUARE else CLOSE_ROUND
        # `depth` later brackets are open. `alike` has a bit for each, set if it is like the first.
        end, depth, alike = start, 0, 0
        has_comma = has_blank = has_terms = is_closed = False
        for place in range(start + 1, start + LONGEST_KEY):
            byte = self.text[place]
            if byte == LINE_FEED or (byte <= BLANK and closing == CLOSE_ROUND):
                break
            if byte == OPEN_SQUARE or byte == OPEN_ROUND:
                depth, alike, has_comma = depth + 1, alike << 1 | (byte == opening), False
            elif byte != CLOSE_SQUARE and byte != CLOSE_ROUND:
                has_comma, has_blank = has_comma or byte == COMMA, has_blank or byte <= BLANK
                has_terms = has_terms or self._is_spaced_operator(place)
            elif depth > 0:
                following = self.text[place + 1]
                is_last = byte == closing and (following <= BLANK or following == COLON)
                if is_last and not alike & 1 and not is_closed and end == start:
                    if not has_comma:  # `load[a(b]`
                        return place
                    end = start if has_terms else place  # `x[1 + y(0,5]`, or `load[(0,5]`
                depth, alike, has_comma = depth - 1, alike >> 1, False
            elif byte == closing:
                return end if is_closed and has_terms and end > start else place
            elif not is_closed:  # the end of an interval, unless the key goes on: `load[a)-b]`
                is_closed, end = True, place if has_comma and not has_blank else end
        return end

    def _is_spaced_operator(self, place: int) -> bool:
        byte, before, following = self.text[place], self.text[place - 1], self.text[place + 1]
        return byte > BLANK and not IN_NAME[byte] and (before <= BLANK or following <= BLANK)
