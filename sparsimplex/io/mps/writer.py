"""Writes MPS that reads back bit for bit.

The file is in free format, with its fields in the fixed columns wherever they fit.
"""

from collections.abc import Iterator
from decimal import Context, Decimal
from math import copysign, inf

from sparsimplex.io.mps.meaning import far_side
from sparsimplex.io.mps.reader import KEYWORDS
from sparsimplex.io.text.names import (
    printable,
    shortened,
    unused_name,
    written_model_name,
    written_names,
)
from sparsimplex.io.text.output import NO_BOUND, is_plain_zero, number_text
from sparsimplex.io.text.source import quoted
from sparsimplex.model import Model, columns_of

# Well over the 17 that decide a double. Clp refuses a number with more than 23 decimals.
LONG_RANGE_DIGITS = 23
# The scanner's `LONG_NUMBER`: a range of so many characters is added before it is rounded.
LONG_RANGE_WIDTH = 32
# In bytes. A longer name overruns a buffer of Clp's.
LONGEST_FIELD = 159


def mps_lines(model: Model, file: str) -> Iterator[str]:
    rows, cols = written_names(model, file, field_name, LONGEST_FIELD)
    # HiGHS tells the name of a set from that of a row or column by looking it up.
    taken = {*rows, *cols}
    objective, side_set, range_set, bound_set = (
        unused_name(stem, taken) for stem in ("OBJ", "RHS", "RNG", "BND")
    )
    forms = list(map(_row_form, rows, model.row_lower.tolist(), model.row_upper.tolist()))

    yield name_card(model, file)
    if model.maximize:
        yield from ("OBJSENSE", "    MAX")
    yield from ("ROWS", f" N  {objective}")
    yield from (f" {kind}  {row}" for row, (kind, _, _) in zip(rows, forms, strict=True))
    yield "COLUMNS"
    yield from _column_lines(model, objective, rows, cols)
    yield "RHS"
    if not is_plain_zero(model.offset):
        yield card("", side_set, objective, number_text(-model.offset))
    for row, (_, side, _) in zip(rows, forms, strict=True):
        if not is_plain_zero(side):
            yield card("", side_set, row, number_text(side))
    if ranges := [(row, width) for row, (_, _, width) in zip(rows, forms, strict=True) if width]:
        yield "RANGES"
        yield from (card("", range_set, row, width) for row, width in ranges)
    if bounds := [
        card(kind, bound_set, col, value)
        for col, *pair in zip(cols, model.col_lower.tolist(), model.col_upper.tolist(), strict=True)
        for kind, value in _bound_forms(*pair)
    ]:
        yield from ("BOUNDS", *bounds)
    yield "ENDATA"


def name_card(model: Model, file: str) -> str:
    return f"NAME          {written_model_name(model, file, _title)}".rstrip()


def _title(name: str) -> str:
    """After the first word, `IEEE` makes Clp take the file's numbers for binary."""
    is_flag = "IEEE" in name.partition(" ")[2]
    return shortened(name.replace(" ", "_") if is_flag else name, LONGEST_FIELD)


def card(kind: str, first: str, second: str = "", number: str = "") -> str:
    return f" {kind:2} {first:8}  {second:8}  {number:>12}".rstrip()


def _column_lines(model: Model, objective: str, rows: list[str], cols: list[str]) -> Iterator[str]:
    start, row, value = (array.tolist() for array in columns_of(model)[1:])
    for col, (name, cost) in enumerate(zip(cols, model.c.tolist(), strict=True)):
        if not is_plain_zero(cost) or start[col] == start[col + 1]:
            yield card("", name, objective, number_text(cost))
        for entry in range(start[col], start[col + 1]):
            yield card("", name, rows[row[entry]], number_text(value[entry]))


def _row_form(name: str, lower: float, upper: float) -> tuple[str, float, str]:
    """The type, the right side and the text of the range."""
    if lower > upper:
        raise ValueError(
            f"MPS cannot hold row {quoted(name)}, whose lower bound {lower} exceeds its upper "
            f"bound {upper}; the LP format can"
        )
    if lower == upper:
        return "E", lower, ""
    if lower == -inf:
        return "L", min(upper, NO_BOUND), ""
    if upper == inf:
        return "G", lower, ""
    # Starting from the smaller bound, the range need only be as precise as the larger one.
    kind, side, far = ("G", lower, upper) if abs(lower) <= abs(upper) else ("L", upper, lower)
    subtract, start = Context(prec=LONG_RANGE_DIGITS).subtract, Decimal(repr(side))
    step = float(subtract(Decimal(repr(far)), start))
    if far_side(side, step, None) == far:
        return kind, side, number_text(abs(step))
    width = subtract(Decimal(far), start).copy_abs()
    return kind, side, f"{width:.{LONG_RANGE_DIGITS - 1}e}".zfill(LONG_RANGE_WIDTH)


def _bound_forms(lower: float, upper: float) -> Iterator[tuple[str, str]]:
    if lower == upper and copysign(1, lower) == copysign(1, upper):
        yield "FX", number_text(lower)
        return
    if lower == -inf:
        yield "FR" if upper == inf else "MI", ""
    if upper < inf:
        yield "UP", number_text(upper)
    # After UP, because a negative UP makes some readers drop a lower bound of 0.
    if lower > -inf and (upper < 0 or not is_plain_zero(lower)):
        yield "LO", number_text(lower)


def field_name(name: str) -> str:
    """Clp joins a lone sign to the next field."""
    return "_" + name if name in ("+", "-") else shortened(mps_name(name), LONGEST_FIELD)


def mps_name(name: str) -> str:
    """`*` and `$` would open a comment, and other readers take keywords wherever they stand."""
    name = printable(name).replace(" ", "_")
    if name[:1] in "*$" or name.upper() in KEYWORDS or "'MARKER'" in name.upper():
        name = "_" + name.replace("'", "_")
    return shortened(name)
