"""MPS basis files, which list how a basis differs from that of the slacks.

    XL col row   the column is basic, and the row's activity is at its lower bound (XU: upper)
    UL col       the column is at its upper bound (LL: lower, which is the default)

Each exchange keeps the number of basic variables, so every file that reads gives a `Basis`.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

import numpy as np

from sparsimplex.arguments import LARGE_BOUND, FloatArray
from sparsimplex.basis import Basis, BasisStatus, StatusArray, require_basis
from sparsimplex.io.mps.writer import LONGEST_FIELD, card, field_name, mps_name, name_card
from sparsimplex.io.range_columns import folded, range_column_names
from sparsimplex.io.text.names import carried, labels, written_names
from sparsimplex.io.text.output import Writable, path_name, write_lines
from sparsimplex.io.text.source import Readable, Source, decoded, opened, quoted
from sparsimplex.model import Model, require_model

LOWER, BASIC, UPPER, FREE = BasisStatus
# For each type of line, the status of its column and that of its row.
STATUSES = {"XL": (BASIC, LOWER), "XU": (BASIC, UPPER), "LL": (LOWER,), "UL": (UPPER,)}


def write_basis(model: Model, basis: Basis, path: Writable) -> None:
    """Write a basis in the MPS basis format.

    Parameters
    ----------
    model : Model
        It gives the names.
    basis : Basis
        What to write.
    path : path or file
        A path is replaced atomically.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> from io import StringIO
    >>> basis = sx.solve(model).basis
    >>> sx.write_basis(model, basis, text := StringIO())
    >>> text.getvalue().count("XU")  # two columns are basic in place of rows
    2
    """
    require_model(model)
    require_basis(basis, model.shape)
    write_lines(path, _basis_lines(model, basis, path_name(path)))


def _basis_lines(model: Model, basis: Basis, file: str) -> Iterator[str]:
    rows, cols = written_names(model, file, field_name, LONGEST_FIELD)
    leaving = iter(np.flatnonzero(basis.row_status != BASIC).tolist())
    yield name_card(model, file)
    for name, status, lower in zip(cols, basis.col_status.tolist(), model.col_lower, strict=True):
        if status == BASIC:
            row = next(leaving)
            yield card("XU" if basis.row_status[row] == UPPER else "XL", name, rows[row])
        elif status == UPPER:
            yield card("UL", name, "_dummy_")  # Clp skips a line with one name, and writes this too
        elif status == LOWER and lower <= -LARGE_BOUND:
            yield card("LL", name, "_dummy_")
    yield "ENDATA"


def read_basis(source: Readable, model: Model) -> Basis:
    """Read a basis in the MPS basis format.

    A variable that the file puts at an infinite bound goes to its other bound, or is free. So does
    a column that the file leaves out, if its lower bound is -1e9 or less.

    Parameters
    ----------
    source : path or file
        A faulty file raises `ReadError`.
    model : Model
        The file is matched to it by name.

    Returns
    -------
    Basis

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> from io import StringIO
    >>> basis = sx.solve(model).basis
    >>> sx.write_basis(model, basis, text := StringIO())
    >>> sx.read_basis(StringIO(text.getvalue()), model) == basis
    True
    """
    require_model(model)
    rows, cols = labels(model)
    col_count, row_index = len(cols), _index(rows)
    range_columns = range_column_names(model, row_index)
    indices = range_columns | _index(cols), row_index
    unlisted = np.where(model.col_upper < LARGE_BOUND, UPPER, FREE)
    unlisted[model.col_lower > -LARGE_BOUND] = LOWER
    unlisted = np.append(unlisted, np.full(len(rows), LOWER))
    statuses = unlisted.astype(np.int8), np.full(len(rows), BASIC, np.int8)
    seen: set[tuple[int, int]] = set()
    with opened(source) as text:
        for number, line in _data_lines(text):
            kind, places = _entry(text, number, line, indices)
            for axis, (place, status) in enumerate(zip(places, STATUSES[kind], strict=True)):
                if (axis, place) in seen:
                    raise text.error(number, f"{_title(axis, place, rows, cols)} is listed twice")
                seen.add((axis, place))
                statuses[axis][place] = status
        (col_status, range_status), row_status = np.split(statuses[0], [col_count]), statuses[1]
        if (twice := (range_status == BASIC) & (row_status == BASIC)).any():
            row = quoted(rows[twice.argmax()])
            raise text.error(None, f"row {row} and its range column are both basic")
    if (range_status != LOWER).any():
        row_status = folded(model, col_status, row_status, range_status)
    return Basis(
        _at_finite_bounds(col_status, model.col_lower, model.col_upper),
        _at_finite_bounds(row_status, model.row_lower, model.row_upper),
    )


def _title(axis: int, place: int, rows: list[str], cols: list[str]) -> str:
    if axis:
        return f"row {quoted(rows[place])}"
    if place < len(cols):
        return f"column {quoted(cols[place])}"
    return f"the range column of row {quoted(rows[place - len(cols)])}"


def _index(names: list[str]) -> dict[str, int]:
    """By the model's own names, and by those that an MPS file gives them, up to either length."""
    spellings = carried(names, mps_name), carried(names, field_name, LONGEST_FIELD), names
    return {name: place for spelling in spellings for place, name in enumerate(spelling)}


def _data_lines(text: Source) -> Iterator[tuple[int, str]]:
    number, is_complete = None, False
    for number, line in text.lines():
        word = b"".join(line.split(None, 1)[:1]).upper()
        if word == b"ENDATA":
            is_complete = True
        elif not (is_complete or word in (b"", b"NAME") or word.startswith(b"*")):
            yield number, decoded(line)
    if number is None:
        raise text.error(None, "the file is empty")
    if not is_complete:
        raise text.error(number, "ENDATA is missing: the file is cut off")


def _entry(
    text: Source, number: int, line: str, indices: tuple[dict[str, int], dict[str, int]]
) -> tuple[str, list[int]]:
    """The type of a line and the indices that it names. Clp adds values, which are skipped."""
    kind, *free = line.split(None, 3) or [""]
    kind = kind.upper()
    count = len(STATUSES.get(kind, ()))
    if not 0 < count <= len(free):
        shapes = "XL or XU with a column and a row, or LL or UL with a column"
        raise text.error(number, f"a line of a basis file holds {shapes}, not {quoted(line)}")
    fits_fixed = not (line[:1] + line[3:4] + line[12:14] + line[22:24]).strip()
    fixed = [line[4:12].strip(), line[14:22].strip()]
    for names in (fixed, free) if fits_fixed else (free,):
        places = [indices[axis].get(names[axis], -1) for axis in range(count)]
        if -1 not in places:
            return kind, places
    axis = places.index(-1)
    raise text.error(number, f"the model has no {('column', 'row')[axis]} {quoted(free[axis])}")


def _at_finite_bounds(statuses: StatusArray, lower: FloatArray, upper: FloatArray) -> StatusArray:
    misplaced = ((statuses == LOWER) & (lower == -inf)) | ((statuses == UPPER) & (upper == inf))
    remaining = np.where(lower > -inf, LOWER, np.where(upper < inf, UPPER, FREE))
    return np.where(misplaced, remaining, statuses).astype(np.int8)
