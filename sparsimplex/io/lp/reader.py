"""Reads the grammar of the CPLEX LP format. `meaning` then makes the model.

    row    [label [":"]] [number sense] terms [sense number]
    terms  [sign] [number] name, then more of them, each with a sign
    bound  [number sense] name [sense number]  |  name "free"

Line ends count as blanks, except that nothing but a label or a keyword may follow a row on its
line: `x >= 2 y` must not be read as the end of one row and the start of another.
"""

import re
from collections.abc import Callable, Iterator
from math import inf

from sparsimplex.errors import ReadError
from sparsimplex.io.lp import keywords
from sparsimplex.io.lp.meaning import OBJECTIVE, LpContent, model_of
from sparsimplex.io.lp.scanner import LpScanner
from sparsimplex.io.parsing.assembly import OR_TOOLS_COMMENT, not_linear, require_dimensions
from sparsimplex.io.text.source import Source, quoted
from sparsimplex.model import Model

# GLPK has no other way to write a constant of the objective. It cannot read this back itself.
GLPK_CONSTANT = re.compile(rb"\\\* constant term = (-?\d++\.?\d*+(?:e[+-]\d++)?) \*\\")
GUROBI_COMMENT = b"\\ LP format - for model browsing."


def read_lp(source: Source) -> Model:
    return model_of(source, _LpReader(source).read())


class _LpReader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.content = LpContent()
        self.section = ""
        self.token = LpScanner(self._blocks(), GUROBI_COMMENT in source.head)

    def _blocks(self) -> Iterator[bytes]:
        """The source's blocks, held to the limits and searched for GLPK's constant on the way."""
        is_from_glpk = self.source.head.startswith(b"\\* Problem: ")
        for block in self.source.blocks:
            if is_from_glpk and (constant := GLPK_CONSTANT.search(block)):
                self.content.commented_offset = float(constant[1])
            yield block
            if self.section:
                sizes = len(self.content.labels), self.token.cols.count, self.token.entries.count
                require_dimensions(self.source, self.token.line, *sizes)

    def read(self) -> LpContent:
        content = self.content
        content.is_from_or_tools = self.source.head.startswith(b"\\ " + OR_TOOLS_COMMENT)
        self._objective()
        while self.section != keywords.FINISH:
            if self.token.kind == "end":
                raise self._error("End is missing: the file is cut off")
            if not self._open_section():
                self._statement()
        if self.token.kind != "end":
            self.source.doubt("trailer", self.token.line, "the text after End is ignored")
        for _ in self.source.blocks:  # an archive's checksum comes last
            pass
        content.cols, content.entries = self.token.cols, self.token.entries
        return content

    def _keyword(self, after_sum: bool = False) -> tuple[str, int] | None:
        token = self.token
        word = token.word()
        if token.kind != "name" or word.lower() not in keywords.FIRST_WORDS:
            return None
        found = keywords.keyword(word, token.ahead(), after_sum)
        in_list = self.section in keywords.LISTS
        if found and found[1] == 1 and in_list and token.cols.find(word, 0, len(word)) >= 0:
            if not token.is_unindented():
                return None
            message = f"{quoted(word)} is read as a keyword, though a column has that name"
            self.source.doubt("keyword", token.line, message)
        return found

    def _open_section(self, after_sum: bool = False) -> bool:
        found = self._keyword(after_sum)
        if found is None:
            return False
        section, token_count = found
        if section in (keywords.MINIMIZE, keywords.MAXIMIZE):
            raise self._error(f"{quoted(self.token.word())} opens a second objective")
        self.section, line = section, self.token.line
        for _ in range(token_count - 1):
            self.token.advance()
        rest_of_line = self.token.ahead()
        self.token.advance()
        if section == keywords.POOL:
            message = "lazy constraints and user cuts are read as ordinary rows"
            self.source.doubt("pool", line, message)
            if keywords.POOL_LEVEL.fullmatch(rest_of_line):
                self._number(self._sign())
        if section in keywords.REFUSED_SECTIONS and not self._keyword():
            cause = not_linear(f"section {section}", keywords.REFUSED_SECTIONS[section])
            raise self.source.error(line, cause)
        return True

    def _objective(self) -> None:
        token = self.token
        self.section = keywords.SECTION_OF.get(token.word().lower(), "")
        if self.section not in (keywords.MINIMIZE, keywords.MAXIMIZE):
            raise self._unexpected("Minimize or Maximize")
        self.content.maximize = self.section == keywords.MAXIMIZE
        if token.ahead().lower().startswith(b"multi-objectives"):
            raise self._error(not_linear("the file", "several objectives"))
        token.advance()
        if token.kind == "label":
            token.advance()
        if not (token.starts_line and self._keyword()):
            self._terms(OBJECTIVE, self._sign())
        if token.kind != "end" and not self._open_section(after_sum=True):
            raise self._unexpected("a sign or Subject To")

    def _statement(self) -> None:
        if self.section in (keywords.ROWS, keywords.POOL):
            self._row()
        elif self.section == keywords.BOUNDS:
            self._bound()
        elif self.token.kind == "name":
            self.content.listed[self.section].add(self.token.column())
            self.token.advance()
        else:
            raise self._unexpected(f"the name of a column in section {self.section}")

    def _sign(self) -> float | None:
        """The product of a run of signs, if there is one."""
        sign = None
        while self.token.kind == "sign":
            sign = (sign or 1.0) * self.token.value
            self.token.advance()
        return sign

    def _number(self, sign: float | None) -> float | None:
        """The number that follows `sign`, if there is one. Infinity counts."""
        token = self.token
        if token.kind == "number":
            value = token.value
        elif token.kind == "name" and token.word().lower() in keywords.INFINITIES:
            value = inf
        else:
            return None
        if token.kind == "number" and token.is_glued_to_punctuation():
            shown = quoted(token.word() + token.ahead().split()[0])
            raise self._error(f"{shown} is not a number")
        token.advance()
        return (sign or 1.0) * value

    def _terms(self, row: int, sign: float | None, number: float | None = None) -> None:
        """Reads a sum, whose first sign and perhaps number have been taken."""
        while True:
            line = self.token.line
            self._term(row, sign, self._number(sign) if number is None else number, line)
            self.token.take_plain_terms(row)
            sign, number = self._sign(), None
            if sign is None:
                return

    def _term(self, row: int, sign: float | None, number: float | None, line: int) -> None:
        token = self.token
        is_product = number is not None and token.word() == b"*"
        if is_product:
            token.advance()
        ends_objective = row == OBJECTIVE and token.starts_line and self._keyword()
        if token.kind == "name" and not ends_objective:
            value = (sign or 1.0) if number is None else number
            token.entries.add(token.column(), row, value, token.line)
            token.advance()
        elif number is None or is_product or token.kind in ("other", "end"):
            raise self._unexpected("a term")
        elif row == OBJECTIVE:
            self.content.add_constant(number, line)
        elif token.kind not in ("sign", "sense"):
            raise self._unexpected("the name of a column")
        elif number != 0:
            cause = f"the constant {number:.12g} stands among the terms of {self._row_title()}"
            raise self.source.error(line, f"{cause}; move it to the right side")

    def _row(self) -> None:
        token, content = self.token, self.content
        row = content.add_row(token.word() if token.kind == "label" else b"", token.line)
        if token.kind == "label":
            self._pass_label()
        sign = self._sign()
        number = self._number(sign)
        left = None
        if number is not None and token.kind == "sense":
            left, left_sense = number, token.value
            token.advance()
            sign = self._sign()
            number = self._number(sign)
            if left == 0 and number is not None and self._at_row_end():  # no terms: `0 >= -1`
                content.limit_row(left_sense, number)
                return
            content.limit_row(-left_sense, left)
        if left is not None or sign is not None or number is not None or token.kind != "sense":
            self._terms(row, sign, number)
        if token.kind == "sense":
            if left is not None and not token.value == left_sense != 0:
                raise self._error(f"the two senses of {self._row_title()} must both be <= or >=")
            content.limit_row(*self._right_side(self._row_title))
        elif left is None:
            raise self._unexpected(f"a sign or a sense in {self._row_title()}")
        if not self._at_row_end():
            raise self._unexpected(f"nothing after the right side of {self._row_title()}")

    def _pass_label(self) -> None:
        token = self.token
        if token.word().lower() in keywords.SECTION_OF and not token.ahead():
            message = f"with its colon, {quoted(token.word())} names a row and opens no section"
            self.source.doubt("label", token.line, message)
        token.advance()
        if token.word() == b":":  # MOSEK's mark of a ranged row, unless weights follow
            token.advance()
            if token.kind == "label":
                raise self._error(not_linear(self._row_title(), "a special ordered set (SOS)"))

    def _at_row_end(self) -> bool:
        token = self.token
        return token.starts_line or token.kind == "label" or self._keyword() is not None

    def _right_side(self, title: Callable[[], str]) -> tuple[float, float]:
        """A sense and its number."""
        sense = self.token.value
        self.token.advance()
        number = self._number(self._sign())
        if number is None:
            raise self._unexpected(f"a number on the right side of {title()}")
        return sense, number

    def _row_title(self) -> str:
        label = self.content.labels[-1]
        return f"row {quoted(label)}" if label else "an unnamed row"

    def _bound(self) -> None:
        token, line = self.token, self.token.line
        sign = self._sign()
        left = self._number(sign)
        if left is not None or sign is not None:
            if left is None or token.kind != "sense":
                raise self._unexpected("a bound, such as 1 <= x <= 5")
            left_sense = token.value
            token.advance()
        if token.kind != "name":
            raise self._unexpected("the name of a column in a bound")
        col, name = token.column(), token.word()
        token.advance()
        if left is not None:
            self.content.limit_col(col, -left_sense, left, line)
        if token.kind == "sense":
            if left is not None and not token.value == left_sense != 0:
                raise self._error(f"the two senses around {quoted(name)} must both be <= or >=")
            self.content.limit_col(col, *self._right_side(lambda: quoted(name)), line)
        elif left is None:
            if token.kind != "name" or token.word().lower() != b"free":
                raise self._unexpected(f"a sense or 'free' after {quoted(name)} in Bounds")
            self.content.limit_col(col, 1, -inf, line)
            self.content.limit_col(col, -1, inf, line)
            token.advance()

    def _unexpected(self, wanted: str) -> ReadError:
        token = self.token
        if token.kind == "end":
            return self._error(f"the file is cut off: expected {wanted}, and End is missing")
        word, ahead = token.word(), token.ahead()
        shown = quoted((word + (b": " if token.kind == "label" else b" ") + ahead).strip())
        if word in (b"[", b"^", b"*") or word.endswith(b"["):
            return self._error(not_linear(shown, "a quadratic term"))
        if word == b"->" or (word, ahead[:2]) == (b"<", b"->"):
            return self._error(not_linear(shown, "an indicator constraint"))
        if word == b":" or (token.kind == "label" and ahead.startswith(b":")):
            return self._error(not_linear(shown, "a special ordered set (SOS)"))
        return self._error(f"expected {wanted}, but found {shown}")

    def _error(self, cause: str) -> ReadError:
        return self.source.error(self.token.line or None, cause)
