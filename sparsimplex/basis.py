"""A basis: for each column and row, whether it is basic or at which bound it rests."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.pickling import portable

StatusArray = NDArray[np.int8]


class BasisStatus(IntEnum):
    """Where a column's value or a row's activity is in a basis.

    It is BASIC, or rests on its LOWER or UPPER bound. FREE is nonbasic at zero, with no bound.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.BasisStatus(sx.solve(model).basis.row_status[0])
    <BasisStatus.UPPER: 2>
    """

    LOWER = 0
    BASIC = 1
    UPPER = 2
    FREE = 3  # nonbasic at zero, for want of a bound


class Basis:
    """Which columns and rows are basic, and on which bound each of the others rests.

    Parameters
    ----------
    col_status, row_status : array_like of BasisStatus
        In all, as many entries must be BASIC as there are rows.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> basis = sx.solve(model).basis
    >>> sx.solve(model.replace(row_upper=[4, 7]), basis=basis).iterations
    0
    """

    __slots__ = ("_cols", "_statuses")

    def __init__(self, col_status: ArrayLike, row_status: ArrayLike) -> None:
        cols, rows = (
            _status_array("col_status", col_status),
            _status_array("row_status", row_status),
        )
        self._cols, self._statuses = len(cols), cols.tobytes() + rows.tobytes()
        if (basic := self._statuses.count(BasisStatus.BASIC)) != len(rows):
            raise ValueError(
                f"col_status and row_status have {basic} basic entries; "
                f"{len(rows)} rows need exactly as many"
            )

    @property
    def col_status(self) -> StatusArray:
        return np.frombuffer(self._statuses, np.int8)[: self._cols]

    @property
    def row_status(self) -> StatusArray:
        return np.frombuffer(self._statuses, np.int8)[self._cols :]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[int, bytes]:
        return self._cols, self._statuses

    def __reduce__(self) -> tuple[object, ...]:
        return Basis, portable((self.col_status, self.row_status))

    def __copy__(self) -> Basis:
        return self

    def __repr__(self) -> str:
        cols, rows = len(self.col_status), len(self.row_status)
        basic = np.count_nonzero(self.col_status == BasisStatus.BASIC.value)
        return f"<Basis: {basic} of {cols} columns and {rows - basic} of {rows} rows basic>"


def status_words(statuses: StatusArray) -> NDArray[np.object_]:
    return np.array([status.name.lower() for status in BasisStatus], object)[statuses]


def statuses_of(basis: Basis) -> StatusArray:
    """The status of every variable: the columns, then the rows."""
    return np.frombuffer(basis._statuses, np.int8).copy()


def trusted_basis(statuses: StatusArray, col_count: int) -> Basis:
    """The inverse of `statuses_of`, without checks, for statuses that the solver made."""
    basis = object.__new__(Basis)
    basis._cols, basis._statuses = col_count, statuses.tobytes()
    return basis


def require_basis(basis: object, shape: tuple[int, int]) -> None:
    """Refuses anything but a `Basis` for a model of that shape."""
    if not isinstance(basis, Basis):
        hint = "; a result has one if it was solved with crossover=True" if basis is None else ""
        raise ValueError(f"basis must be a Basis, not {type(basis).__name__}{hint}")
    rows, cols = len(basis.row_status), len(basis.col_status)
    if (rows, cols) != shape:
        raise ValueError(
            f"basis is for {rows} rows and {cols} columns; the model has {shape[0]} and {shape[1]}"
        )


def _status_array(name: str, statuses: ArrayLike) -> StatusArray:
    array = np.asarray(statuses)
    if array.ndim != 1 or (array.size and array.dtype.kind not in "iu"):
        raise ValueError(f"{name} must be a one-dimensional sequence of BasisStatus values")
    unknown = (array < min(BasisStatus).value) | (array > max(BasisStatus).value)
    if unknown.any():
        position = int(unknown.argmax())
        raise ValueError(f"{name}[{position}] is {array[position]}, which is no BasisStatus")
    return array.astype(np.int8)
