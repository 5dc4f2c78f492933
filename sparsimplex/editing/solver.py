"""`Solver`: edit a model and solve it again from where the last solve ended.

Edits change only the `draft`. The next solve compares it with what the last engine had, and keeps
the basis, the weights, the units and the factors. A deletion renumbers the variables, so it keeps
the basis and the weights alone.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import wraps
from math import inf
from operator import is_
from typing import Any, Concatenate, ParamSpec, TypeVar, Unpack

import numpy as np
from numpy.typing import ArrayLike

from sparsimplex.basis import statuses_of
from sparsimplex.editing.draft import KEEP, Draft, Keep
from sparsimplex.editing.indices import Indices, Selection
from sparsimplex.editing.warm_start import checked_start, restricted
from sparsimplex.form.start import WarmStart, start_of
from sparsimplex.model import Model, require_model
from sparsimplex.options import OPTION_NAMES, STARTS, Options, SolveOptions
from sparsimplex.pickling import portable
from sparsimplex.result import Result
from sparsimplex.solving.driver import drive
from sparsimplex.solving.stack import PostsolveStack, Start

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

IN_USE = "this Solver is in use; give each thread a Solver of its own"


def exclusive(
    method: Callable[Concatenate[Solver, Arguments], Returned],
) -> Callable[Concatenate[Solver, Arguments], Returned]:
    """Refuses a call while another is under way, from another thread or from the callback."""

    @wraps(method)
    def guarded(self: Solver, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Returned:
        if self._lock.locked():
            raise RuntimeError(IN_USE)
        with self._lock, self._draft_lock:
            return method(self, *args, **kwargs)

    return guarded


class Solver:
    """A model that you edit and solve again. Each solve goes on from the last one's basis.

    Give rows and columns by index, name or label; as a list of those; as a mask; or as a slice.
    Scalars broadcast, and a pandas Series is matched by its labels. A refused edit changes nothing.

    Parameters
    ----------
    model : Model
        It is not changed.
    **options
        Those of `solve`. Limits count for each solve.

    Examples
    --------
    >>> import sparsimplex as sx
    >>> model = sx.Model([3, 5], [[1, 1], [1, 3]], row_upper=[4, 6], maximize=True)
    >>> solver = sx.Solver(model)
    >>> solver.solve().objective
    14.0
    >>> solver.set_row_bounds(0, upper=5)
    >>> solver.solve().objective
    16.0
    """

    def __init__(self, model: Model, **options: Unpack[SolveOptions]) -> None:
        require_model(model)
        self._draft = Draft(model)
        self._lock, self._draft_lock = threading.Lock(), threading.RLock()
        self._options = Options()
        self._start: Start = None
        self._last_given: dict[str, Any] = {}
        self._last_settings = self._options
        self._options, self._start = self._settings("Solver", options)

    @property
    def model(self) -> Model:
        """The model with all edits so far."""
        with self._draft_lock:
            return self._draft.model()

    def solve(self, **options: Unpack[SolveOptions]) -> Result:
        """Solves the present model; after the first time, from where the last solve ended.

        `options` hold for this solve alone. It begins at a `basis` or a `start` that is given, and
        afresh with `basis=None`.
        """
        if self._lock.locked():
            raise RuntimeError(IN_USE)
        with self._lock:  # `model` can be read meanwhile
            return self._solve(
                *self._settings("solve", options) if options else (self._options, self._start)
            )

    def _solve(self, settings: Options, start: Start) -> Result:
        instance = self._draft.instance()
        if isinstance(start, WarmStart):
            start = start.grown_to(instance.problem.rows, instance.problem.cols)
        result, stack = drive(instance, settings, start)
        if stack.engine is not None and stack.keeps_variables:
            self._start = stack
        elif (stack.engine or stack.source) is not None and result.basis is not None:
            work, precision = stack.cold_work, stack.precision
            stack = PostsolveStack(instance.problem, instance.model, precision)
            stack.cold_work = work
            start = WarmStart(statuses_of(result.basis))
            stack.drop_large_bounds(start)
            if self._options.scale:
                stack.scale(start)
            stack.start_engine(start)
            self._start = stack
        return result

    @exclusive
    def set_costs(self, cols: Selection, values: ArrayLike) -> None:
        """Changes the costs of these columns."""
        self._draft.set_costs(cols, values)

    @exclusive
    def set_objective(
        self,
        c: ArrayLike | Mapping[Any, float] | Keep = KEEP,
        *,
        maximize: bool | Keep = KEEP,
        offset: float | Keep = KEEP,
    ) -> None:
        """Changes what is given. `c` has all costs, or maps columns to those that are not zero."""
        self._draft.set_objective(c, maximize, offset)

    @exclusive
    def set_col_bounds(
        self, cols: Selection, lower: ArrayLike | Keep = KEEP, upper: ArrayLike | Keep = KEEP
    ) -> None:
        """A bound that is not given stays as it is."""
        self._draft.set_bounds(self._draft.cols, cols, lower, upper)

    @exclusive
    def set_row_bounds(
        self, rows: Selection, lower: ArrayLike | Keep = KEEP, upper: ArrayLike | Keep = KEEP
    ) -> None:
        """A bound that is not given stays as it is."""
        self._draft.set_bounds(self._draft.rows, rows, lower, upper)

    @exclusive
    def set_coefficients(self, rows: Selection, cols: Selection, values: ArrayLike) -> None:
        """Sets `A[rows[k], cols[k]]` to `values[k]`; a zero removes the entry."""
        self._draft.set_coefficients(rows, cols, values)

    @exclusive
    def add_rows(
        self,
        A: Any,
        lower: ArrayLike = -inf,
        upper: ArrayLike = inf,
        *,
        names: Iterable[str] | None = None,
    ) -> None:
        """Appends the rows of `A`; or one row, given as a vector or as a mapping from columns."""
        self._draft.add_vectors(self._draft.rows, 0.0, A, lower, upper, names)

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
        """Appends the columns of `A`; or one column, as a vector or as a mapping from rows."""
        self._draft.add_vectors(self._draft.cols, c, A, lower, upper, names)

    @exclusive
    def delete_rows(self, rows: Selection) -> None:
        """The later rows move up."""
        self._delete(self._draft.cols.count + self._draft.rows.find_distinct(rows))

    @exclusive
    def delete_cols(self, cols: Selection) -> None:
        """The later columns move up."""
        self._delete(self._draft.cols.find_distinct(cols))

    def copy(self) -> Solver:
        """A solver of its own, with this one's model, options, basis and weights."""
        twin = object.__new__(type(self))
        twin.__setstate__(self._state())
        return twin

    __copy__ = copy

    def __getstate__(self) -> Any:
        return portable(self._state())

    @exclusive
    def _state(self) -> dict[str, Any]:
        start = self._warm_start()
        model, options = self._draft.model(), self._options.as_dict()
        return {"model": model, "options": options, "start": start and tuple(start)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Solver.__init__(self, state["model"], **state["options"])
        if state["start"] is not None:
            self._start = checked_start(self._draft.model(), *state["start"])

    def __repr__(self) -> str:
        warmth = "cold" if self._start is None else "warm"
        return f"<Solver: {warmth}, {self.model!r}>"

    def _repr_html_(self) -> str:
        return self.model._repr_html_()

    def _settings(self, caller: str, options: Mapping[str, Any]) -> tuple[Options, Start]:
        others = {name: value for name, value in options.items() if name not in STARTS}
        settings = self._settings_with(caller, others) if others else self._options
        if "basis" not in options and options.get("start") is None:
            return settings, self._start
        starts = Options(basis=options.get("basis"), start=options.get("start"))
        rows, cols = self._draft.rows, self._draft.cols
        return settings, start_of(starts, rows.count, cols.count, cols.names())

    def _settings_with(self, caller: str, given: dict[str, Any]) -> Options:
        """A loop gives the same each time, and checking them takes as long as a small solve."""
        last = self._last_given
        if list(given) != list(last) or not all(map(is_, given.values(), last.values())):
            if unknown := given.keys() - OPTION_NAMES:
                raise TypeError(f"{caller}() got an unexpected keyword argument {min(unknown)!r}")
            self._last_settings, self._last_given = replace(self._options, **given), given
        return self._last_settings

    def _warm_start(self) -> WarmStart | None:
        start = self._start.warm_start() if isinstance(self._start, PostsolveStack) else self._start
        return start and start.grown_to(self._draft.rows.count, self._draft.cols.count)

    def _delete(self, variables: Indices) -> None:
        draft, cols = self._draft, self._draft.cols.count
        if len(variables):
            kept = np.ones(cols + draft.rows.count, bool)
            kept[variables] = False
            if (start := self._warm_start()) is not None:
                start = restricted(start, kept, cols, draft.matrix.columns)
            self._start = None  # a Ctrl-C between the next lines must not leave one that misfits
            draft.keep(kept[cols:], kept[:cols])
            self._start = start
