"""The LP that is solved. Only the log and rare paths need its `Model`, which may cost a copy."""

from __future__ import annotations

from collections.abc import Callable

import cython

from sparsimplex.deferred import state_of
from sparsimplex.installation.memory import shortage
from sparsimplex.model import Model

if not cython.compiled:
    from sparsimplex.form.problem import Problem, problem_of, unpacked
    from sparsimplex.packing import Packed


class Instance:
    def __init__(
        self,
        problem: Problem,
        maximize: bool,
        row_names: tuple[str, ...] | None,
        col_names: tuple[str, ...] | None,
        model: Callable[[], Model],
    ) -> None:
        self.problem, self.maximize, self.model = problem, maximize, model
        self.row_names, self.col_names = row_names, col_names


def instance_of(model: Model) -> Instance:
    if (packed := state_of(model).get("_source")) is not None:
        maximize = cython.cast(Packed, packed).maximizes
        return Instance(unpacked(packed), maximize, None, None, lambda: model)
    names = model.row_names, model.col_names
    try:
        return Instance(problem_of(model), model.maximize, *names, lambda: model)
    except MemoryError as error:
        raise shortage(model.shape[0], model.nnz, error) from error
