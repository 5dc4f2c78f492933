"""A basis: for each column and row, whether it is basic or at which bound it rests."""

from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sparsimplex.arguments import frozen

StatusArray = NDArray[np.int8]


class BasisStatus(IntEnum):
    """Where a column's value or a row's activity is."""

    LOWER = 0
    BASIC = 1
    UPPER = 2
    FREE = 3  # nonbasic at zero, for want of a bound


class Basis:
    """Read-only arrays of `BasisStatus` values, with as many basic entries as there are rows."""

    __slots__ = ("_col_status", "_row_status")

    def __init__(self, col_status: ArrayLike, row_status: ArrayLike) -> None:
        self._col_status = _status_array("col_status", col_status)
        self._row_status = _status_array("row_status", row_status)
        basic = np.count_nonzero(statuses_of(self) == BasisStatus.BASIC.value)
        if basic != len(self._row_status):
            raise ValueError(
                f"col_status and row_status have {basic} basic entries; "
                f"{len(self._row_status)} rows need exactly as many"
            )

    @property
    def col_status(self) -> StatusArray:
        return self._col_status

    @property
    def row_status(self) -> StatusArray:
        return self._row_status

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def _key(self) -> tuple[bytes, bytes]:
        return self._col_status.tobytes(), self._row_status.tobytes()

    def __reduce__(self) -> tuple[type, tuple[StatusArray, StatusArray]]:
        return Basis, (self._col_status, self._row_status)

    def __repr__(self) -> str:
        cols, rows = len(self._col_status), len(self._row_status)
        basic = np.count_nonzero(self._col_status == BasisStatus.BASIC.value)
        return f"<Basis: {basic} of {cols} columns and {rows - basic} of {rows} rows basic>"


def statuses_of(basis: Basis) -> StatusArray:
    """The status of every variable: the columns, then the rows."""
    return np.concatenate((basis.col_status, basis.row_status))


def trusted_basis(statuses: StatusArray, col_count: int) -> Basis:
    """The inverse of `statuses_of`, without checks, for statuses that the solver made."""
    basis = object.__new__(Basis)
    statuses = frozen(statuses)
    basis._col_status, basis._row_status = statuses[:col_count], statuses[col_count:]
    return basis


def require_basis(basis: object, shape: tuple[int, int]) -> None:
    """Refuses anything but a `Basis` for a model of that shape."""
    if not isinstance(basis, Basis):
        raise ValueError(f"basis must be a Basis, not {type(basis).__name__}")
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
    return frozen(array.astype(np.int8))
