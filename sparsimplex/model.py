"""The linear program. A `Model` is valid from its construction on and never changes."""

from __future__ import annotations

from collections.abc import Iterable
from math import inf
from typing import TYPE_CHECKING, Any, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.arguments import (
    Columns,
    FloatArray,
    bound_vector,
    by_label,
    finite_number,
    finite_vector,
    matrix_columns,
    name_tuple,
    truth_value,
)
from sparsimplex.deferred import Deferring, state_of
from sparsimplex.labels import indexes_of, own_names
from sparsimplex.packing import Packed, pack
from sparsimplex.pickling import portable
from sparsimplex.tables import Table, html

if TYPE_CHECKING:
    from scipy.sparse import csc_array


class Model(Deferring):
    """A linear program.

    It minimises or maximises ``c @ x + offset``, subject to ``row_lower <= A @ x <= row_upper`` and
    ``col_lower <= x <= col_upper``. Note that ``Model(c, A, b)`` means ``A @ x >= b``.

    The arguments are copied, and come back as read-only attributes. Scalars broadcast. A bound of
    1e20 or more in size is infinite.

    Parameters
    ----------
    c : array_like
        The cost of each column.
    A : array_like, sparse matrix or DataFrame
        The constraint matrix. A DataFrame gives its labels as names, and each Series among the
        other arguments is matched to them.
    row_lower, row_upper : array_like
        Bounds on ``A @ x``. For an equation, give both the same value.
    col_lower, col_upper : array_like
        Bounds on ``x``. By default ``x >= 0``.
    maximize : bool
        Whether to maximise.
    offset : float
        A constant in the objective.
    name : str
        For logs and files.
    row_names, col_names : sequence of str, or pandas Index
        Distinct names.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> sx.solve(model).x
    array([3., 1.])
    """

    c: FloatArray
    row_lower: FloatArray
    row_upper: FloatArray
    col_lower: FloatArray
    col_upper: FloatArray
    maximize: bool
    offset: float
    name: str
    row_names: tuple[str, ...] | None
    col_names: tuple[str, ...] | None
    _columns: Columns

    def __init__(
        self,
        c: ArrayLike,
        A: Any,
        row_lower: ArrayLike = -inf,
        row_upper: ArrayLike = inf,
        col_lower: ArrayLike = 0.0,
        col_upper: ArrayLike = inf,
        *,
        maximize: bool = False,
        offset: float = 0.0,
        name: str = "",
        row_names: Iterable[str] | None = None,
        col_names: Iterable[str] | None = None,
    ) -> None:
        if row_names is None and col_names is None:
            packed = pack(c, A, row_lower, row_upper, col_lower, col_upper, maximize, offset, name)
            if packed is not None and not (state := state_of(self)):
                state["_source"] = packed
                return
        columns = matrix_columns("A", A)
        rows, cols = columns.row_count, len(columns.start) - 1
        if not isinstance(name, str):
            raise ValueError(f"name must be a string, not {name!r}")
        if indexes := indexes_of(A):
            row_names = own_names(indexes[0]) if row_names is None else row_names
            col_names = own_names(indexes[1]) if col_names is None else col_names
        if row_names is not None:
            row_names = name_tuple("row_names", row_names, rows)
            row_lower = by_label("row_lower", row_lower, row_names)
            row_upper = by_label("row_upper", row_upper, row_names)
        if col_names is not None:
            col_names = name_tuple("col_names", col_names, cols)
            c = by_label("c", c, col_names)
            col_lower = by_label("col_lower", col_lower, col_names)
            col_upper = by_label("col_upper", col_upper, col_names)
        if (row_names or col_names) and (
            ordered := by_label("A", A, row_names, col_names)
        ) is not A:
            columns = matrix_columns("A", ordered)
        self.__dict__.update(
            c=finite_vector("c", c, cols),
            row_lower=bound_vector("row_lower", row_lower, rows, -inf),
            row_upper=bound_vector("row_upper", row_upper, rows, inf),
            col_lower=bound_vector("col_lower", col_lower, cols, -inf),
            col_upper=bound_vector("col_upper", col_upper, cols, inf),
            maximize=truth_value("maximize", maximize),
            offset=finite_number("offset", offset) + 0.0,  # never -0.0
            name=name,
            row_names=row_names,
            col_names=col_names,
            _columns=columns,
        )

    @property
    def A(self) -> csc_array:
        """The constraint matrix, as a read-only view."""
        from scipy.sparse import csc_array  # slow to import, and a plain solve does without it

        _, start, row, value = self._columns
        return csc_array((value, row, start), shape=self.shape, copy=False)

    @property
    def shape(self) -> tuple[int, int]:
        """The numbers of rows and columns."""
        if (packed := state_of(self).get("_source")) is not None:
            return packed.rows, packed.cols
        return self._columns.row_count, len(self.c)

    @property
    def nnz(self) -> int:
        """The number of nonzeros in `A`."""
        packed = state_of(self).get("_source")
        return len(self._columns.value) if packed is None else int(packed.entries)

    def replace(self, **changes: Any) -> Model:
        """A model with these arguments of `Model` changed, as in `model.replace(col_upper=5)`."""
        arguments = dict(self.__dict__)
        arguments["A"] = arguments.pop("_columns")
        if unknown := changes.keys() - arguments.keys():
            raise TypeError(f"replace() got an unexpected keyword argument {min(unknown)!r}")
        other = Model(**(arguments | changes))
        return other if "A" in changes else replaced(other, _columns=self._columns)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a Model is immutable: cannot set {name!r}; use replace, or a Solver")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"a Model is immutable: cannot delete {name!r}")

    def __getstate__(self) -> Any:
        arguments = dict(self.__dict__)
        arguments["A"] = tuple(arguments.pop("_columns"))
        return portable(arguments)

    def __setstate__(self, arguments: dict[str, Any]) -> None:
        Model.__init__(self, **{**arguments, "A": Columns(*arguments["A"])})

    def _repr_html_(self) -> str:
        columns = {"cost": self.c, "lower": self.col_lower, "upper": self.col_upper}
        rows = {"lower": self.row_lower, "upper": self.row_upper}
        return html(
            self,
            Table("column", self.col_names, self.shape[1], columns),
            Table("row", self.row_names, self.shape[0], rows),
        )

    def __repr__(self) -> str:
        rows, cols = self.shape
        name = f" {self.name!r}" if self.name else ""
        sense = "maximize" if self.maximize else "minimize"
        return f"<Model{name}: {sense}, {rows} rows, {cols} columns, {self.nnz} nonzeros>"


Model._defer(Model.__annotations__, among=Model.__annotations__)


def data_of(model: Model) -> tuple[FloatArray, FloatArray, FloatArray]:
    """As a `Result` keeps them."""
    lower, upper = (model.col_lower, model.row_lower), (model.col_upper, model.row_upper)
    return np.concatenate(lower), np.concatenate(upper), model.c


def model_of(packed: Packed) -> Model:
    model = object.__new__(Model)
    state_of(model)["_source"] = packed
    return model


def columns_of(model: Model) -> Columns:
    """The matrix as the kernels take it."""
    return model._columns


def replaced(model: Model, **checked: Any) -> Model:
    """A model that shares all but the given attributes, which must be checked and frozen."""
    result = object.__new__(Model)
    result.__dict__.update(model.__dict__, **checked)
    return result


def row_label(model: Model, row: int) -> str:
    """What messages and reports call a row: its name, or `R` and its index."""
    return f"R{row}" if model.row_names is None else model.row_names[row]


def col_label(model: Model, col: int) -> str:
    """What messages and reports call a column: its name, or `C` and its index."""
    return f"C{col}" if model.col_names is None else model.col_names[col]


def require_model(model: object) -> None:
    if not isinstance(model, Model):
        hint = "; give its `model`" if hasattr(model, "model") else "; `read` opens a file"
        raise ValueError(f"model must be a Model, not {type(model).__name__}{hint}")
