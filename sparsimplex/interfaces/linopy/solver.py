"""linopy's `Solver`, whose `solver_model` is a `sparsimplex.Solver`. No file comes between.

An update in place is an edit of that, so the next solve is hot. Where linopy rebuilds instead, the
basis is kept if the sizes are the same.
"""

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import linopy
from linopy import constants, solvers
from linopy.persistent import RebuildReason
from linopy.solvers import SolverFeature

from sparsimplex.basis import Basis
from sparsimplex.editing.solver import Solver
from sparsimplex.errors import ReadError, warn
from sparsimplex.interfaces.linopy.program import Labels, program_of, require_linear
from sparsimplex.interfaces.running import barrier_iterations, fits, spelled_options
from sparsimplex.io.basis_file import read_basis, write_basis
from sparsimplex.io.solution_file import read_solution, write_solution
from sparsimplex.model import Model
from sparsimplex.result import Result
from sparsimplex.watching.printing import log_printed

NAME = "sparsimplex"


class Sparsimplex(solvers.Solver):
    """`options` takes those of `sparsimplex.solve`; `result` is the last `sparsimplex.Result`."""

    display_name = NAME
    features = frozenset({SolverFeature.DIRECT_API, SolverFeature.SOLUTION_FILE_NOT_NEEDED})
    supports_persistent_update = True
    result: Result | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        self.io_api: str = self.io_api or "direct"

    @classmethod
    def is_available(cls) -> bool:
        return True

    def program(self) -> tuple[Model, Labels]:
        if self.solver_model is None:
            raise ValueError("the solver is closed, or has no model yet; give the linopy model")
        return self.solver_model.model, self._labels

    # Building

    def _validate_model(self) -> None:
        """`program_of` does that, and lets pass what is masked."""

    def _build_file(self, **arguments: Any) -> None:
        """A file that was asked for by `io_api` is written, and never read."""
        require_linear(self.model)
        super()._build_file(**arguments)
        self._build_direct()

    def _build_direct(self, problem_fn: Path | None = None, **others: Any) -> None:
        program, self._labels = program_of(self.model)
        basis = None if self.result is None else self.result.basis
        self.solver_model: Any = Solver(program, basis=basis if fits(basis, program) else None)
        self.sense, self._is_scaled = self.model.sense, _is_scaled(self.model)
        if problem_fn is not None:
            self._problem_fn = problem_fn  # linopy has made it, and removes what it finds here

    # Updating

    def _compute_diff(self, model: linopy.Model, *others: Any, **named: Any) -> Any:
        """linopy's differences are in the user's units, and its matrices in the scaled ones."""
        require_linear(model)
        if self._is_scaled or _is_scaled(model):
            return RebuildReason.BACKEND_REJECTED
        return super()._compute_diff(model, *others, **named)

    def _apply_var_bounds(self, solver: Solver, cols: Any, lower: Any, upper: Any) -> None:
        solver.set_col_bounds(cols, lower, upper)

    def _apply_con_rhs(self, solver: Solver, changes: Any) -> None:
        solver.set_row_bounds(changes.con_rhs_indices, *changes.con_rhs_as_bounds())

    def _apply_con_coefs(self, solver: Solver, rows: Any, cols: Any, values: Any) -> None:
        solver.set_coefficients(rows, cols, values)

    def _apply_obj_linear(self, solver: Solver, cols: Any, values: Any) -> None:
        solver.set_costs(cols, values)

    def _apply_obj_sense(self, solver: Solver, sense: str) -> None:
        solver.set_objective(maximize=sense == "max")

    # Solving

    def _run_direct(
        self,
        solution_fn: Path | str | None = None,
        log_fn: Path | str | None = None,
        warmstart_fn: Path | str | None = None,
        basis_fn: Path | str | None = None,
        **others: Any,
    ) -> constants.Result:
        if self.solver_model is None:
            raise ValueError("the solver is closed, or has no model yet; call solve(model)")
        given = dict(self.options)
        log_file = given.pop("log_file", None)  # HiGHS's word for `log_fn`
        options = spelled_options(given).as_dict()
        options["crossover"] |= basis_fn is not None
        if warmstart_fn is not None:
            options["basis"] = self._basis_in(Path(warmstart_fn))
        if options["basis"] is None:
            del options["basis"]  # or it would start afresh
        with ExitStack() as stack:
            if path := log_fn or log_file:
                file = stack.enter_context(open(path, "a", encoding="utf-8"))
                stack.enter_context(log_printed(file))
            self.result = result = self.solver_model.solve(**options)
        if basis_fn is not None and result.basis is not None:
            write_basis(self._named_model(), result.basis, basis_fn)
        if solution_fn is not None:
            write_solution(self._named_model(), result, solution_fn)
        report = constants.SolverReport(
            runtime=result.seconds,
            simplex_iterations=result.iterations,
            barrier_iterations=barrier_iterations(result),
        )
        return self._make_result(*self._labels.outcome(result), self.solver_model, report)

    def _named_model(self) -> Model:
        return self._labels.named(self.solver_model.model)

    def _basis_in(self, path: Path) -> Basis | None:
        """A rolling horizon names one file for all windows: missing at first, unfit at the end."""
        try:
            if path.suffix == ".sol":
                return read_solution(path, self._named_model()).basis
            return read_basis(path, self._named_model())
        except (OSError, ReadError) as error:
            warn(f"warmstart_fn is not used: {error}")
            return None


def _is_scaled(model: linopy.Model) -> bool:
    factors = [variable.solver_scaling for _, variable in model.variables.items()]
    factors += [constraint.scaling for _, constraint in model.constraints.items()]
    return model.objective.scaling != 1 or any((one.values != 1).any() for one in factors)
