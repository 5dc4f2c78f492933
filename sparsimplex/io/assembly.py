"""The steps from records to a model that the MPS and LP readers share."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import INFINITE_BOUND, Columns, FloatArray, IndexArray
from sparsimplex.io import limits
from sparsimplex.io.records import Records, sorted_by
from sparsimplex.io.source import Source, quoted


def require_dimensions(source: Source, line: int, rows: int, cols: int, entries: int) -> None:
    for count, kind, limit in (
        (rows, "rows", limits.LARGEST_DIMENSION),
        (cols, "columns", limits.LARGEST_DIMENSION),
        (entries, "coefficients", limits.MOST_ENTRIES),
    ):
        if count > limit:
            raise source.error(line, f"the model has more than the limit of {limit:,} {kind}")


def selected(records: Records, which: NDArray[Any]) -> Records:
    return Records(*(array[which] for array in records))


def column_order(entries: Records, row_count: int, col_count: int) -> IndexArray:
    """The entries by column, then by row, then as in the file."""
    order = np.arange(len(entries.value), dtype=np.int32)
    return sorted_by(entries.owner, col_count, sorted_by(entries.target, row_count, order))


def as_columns(
    cols: IndexArray, rows: IndexArray, values: FloatArray, shape: tuple[int, int]
) -> Columns:
    """From distinct entries in column order. Zeros, and entries in a negative row, are dropped."""
    kept = (values != 0.0) & (rows >= 0)
    start = np.zeros(shape[1] + 1, np.int32)
    np.cumsum(np.bincount(cols[kept], minlength=shape[1]), out=start[1:])
    return Columns(shape[0], start, rows[kept], values[kept])


def require_attainable(
    source: Source,
    kind: str,
    names: Sequence[str],
    bounds: tuple[FloatArray, FloatArray],
    lines: tuple[IndexArray, IndexArray],
) -> None:
    """Refuses a lower bound of +infinity and an upper bound of -infinity."""
    for side, sign, bound, line in zip(("lower", "upper"), (1, -1), bounds, lines, strict=True):
        sound = sign * bound < INFINITE_BOUND
        if not sound.all():
            place = int(sound.argmin())
            raise source.error(
                line[place],
                f"the {side} bound of {kind} {quoted(names[place])} is {bound[place]:g}, which no "
                f"value can meet: a size of {INFINITE_BOUND:g} or more is infinite",
            )


def note_relaxation(source: Source, integer_count: int, remark: str = "") -> None:
    if integer_count:
        columns = "1 integer column" if integer_count == 1 else f"{integer_count} integer columns"
        message = f"integrality is relaxed: the model has {columns}, and is read as an LP"
        source.doubt("integrality", None, message + remark)


def not_linear(what: str, content: str) -> str:
    """The cause for refusing `what`, a part of a file that holds `content`."""
    return f"{what} holds {content}; only linear programs can be read"
