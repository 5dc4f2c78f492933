"""`Solver`: edit a model and solve it again from where the last solve ended.

Changes of costs and bounds keep the engine, with its factors and weights. Changes of the matrix
keep the basis and the weights, from which the next solve builds a new engine.
"""

import threading
from collections.abc import Callable, Iterable
from dataclasses import fields, replace
from functools import wraps
from math import inf
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.basis import BasisStatus, require_basis, statuses_of
from sparsimplex.editing import edits
from sparsimplex.editing.carrying import inserted, restricted
from sparsimplex.form.problem import problem_of
from sparsimplex.form.start import WarmStart
from sparsimplex.model import Model, require_model
from sparsimplex.options import Options
from sparsimplex.result import Result
from sparsimplex.solving.pipeline import Pipeline
from sparsimplex.solving.route import Route
from sparsimplex.solving.tries import Start, lay_warm_route

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")


def exclusive(
    method: Callable[Concatenate["Solver", Arguments], Returned],
) -> Callable[Concatenate["Solver", Arguments], Returned]:
    """Refuses a call while another is under way, from another thread or from the callback."""

    @wraps(method)
    def guarded(self: "Solver", /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Returned:
        if not self._lock.acquire(blocking=False):
            raise RuntimeError("this Solver is in use; give each thread a Solver of its own")
        try:
            return method(self, *args, **kwargs)
        finally:
            self._lock.release()

    return guarded


class Solver:
    """A model that can be edited between solves. `options` are those of `solve`.

    Limits count for each solve. An edit that is refused changes nothing. Indices are one integer
    or a sequence of them, and scalars broadcast.
    """

    def __init__(self, model: Model, **options: Any) -> None:
        require_model(model)
        self._model = model
        if unknown := options.keys() - {field.name for field in fields(Options)}:
            raise TypeError(f"Solver() got an unexpected keyword argument {min(unknown)!r}")
        self._options = Options(**options)
        self._lock = threading.Lock()
        self._start: Start = None
        if (basis := self._options.basis) is not None:
            require_basis(basis, model.shape)
            self._start = WarmStart(statuses_of(basis))
            self._options = replace(self._options, basis=None)

    @property
    def model(self) -> Model:
        """The model with all edits so far."""
        return self._model

    @exclusive
    def solve(self) -> Result:
        """Solves the present model; after the first time, from the kept basis."""
        if isinstance(self._start, WarmStart):
            self._start = self._route_from(self._start)
        result, route = Pipeline(self._model, self._options).run(self._start)
        if route.engine is not None and route.keeps_variables():
            self._start = route
        elif route.engine is not None and result.basis is not None:
            self._start = self._route_from(WarmStart(statuses_of(result.basis)))
        return result

    @exclusive
    def set_costs(self, cols: ArrayLike, values: ArrayLike) -> None:
        self._model = edits.with_costs(self._model, cols, values)

    @exclusive
    def set_col_bounds(self, cols: ArrayLike, lower: ArrayLike, upper: ArrayLike) -> None:
        self._model = edits.with_bounds(self._model, "col", cols, lower, upper)

    @exclusive
    def set_row_bounds(self, rows: ArrayLike, lower: ArrayLike, upper: ArrayLike) -> None:
        self._model = edits.with_bounds(self._model, "row", rows, lower, upper)

    @exclusive
    def set_coefficients(self, rows: ArrayLike, cols: ArrayLike, values: ArrayLike) -> None:
        """Sets `A[rows[k], cols[k]]` to `values[k]`; a zero removes the entry."""
        model = edits.with_coefficients(self._model, rows, cols, values)
        self._change_matrix(model, lambda start: start)

    @exclusive
    def add_rows(
        self,
        A: Any,
        lower: ArrayLike = -inf,
        upper: ArrayLike = inf,
        *,
        names: Iterable[str] | None = None,
    ) -> None:
        """Appends the rows of `A`, or one row given as a vector."""
        model = edits.with_rows(self._model, A, lower, upper, names)
        place, count = sum(self._model.shape), model.shape[0] - self._model.shape[0]
        self._change_matrix(model, lambda start: inserted(start, place, count, BasisStatus.BASIC))

    @exclusive
    def add_cols(
        self,
        c: ArrayLike,
        A: Any,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = inf,
        *,
        names: Iterable[str] | None = None,
    ) -> None:
        """Appends the columns of `A`, or one column given as a vector."""
        model = edits.with_cols(self._model, c, A, lower, upper, names)
        place, count = self._model.shape[1], model.shape[1] - self._model.shape[1]
        self._change_matrix(model, lambda start: inserted(start, place, count, BasisStatus.FREE))

    @exclusive
    def delete_rows(self, rows: ArrayLike) -> None:
        """The later rows move up."""
        self._delete(self._model.shape[1] + edits.index_array("rows", rows, self._model.shape[0]))

    @exclusive
    def delete_cols(self, cols: ArrayLike) -> None:
        """The later columns move up."""
        self._delete(edits.index_array("cols", cols, self._model.shape[1]))

    def __repr__(self) -> str:
        warmth = "cold" if self._start is None else "warm"
        return f"<Solver: {warmth}, {self._model!r}>"

    def _delete(self, variables: edits.Indices) -> None:
        old, cols = self._model, self._model.shape[1]
        kept = np.ones(sum(old.shape), bool)
        kept[variables] = False
        model = edits.restricted(old, kept[cols:], kept[:cols])
        self._change_matrix(model, lambda start: restricted(start, old, kept))

    def _change_matrix(self, model: Model, carry: Callable[[WarmStart], WarmStart]) -> None:
        start = self._start.warm_start() if isinstance(self._start, Route) else self._start
        self._model, self._start = model, start and carry(start)

    def _route_from(self, start: WarmStart) -> Route:
        route = Route(problem_of(self._model))
        lay_warm_route(route, start, self._options.scale)
        return route
