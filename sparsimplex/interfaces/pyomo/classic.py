"""The solver for `pyomo.environ.SolverFactory`. Only an optimum is ever loaded into the model."""

from functools import partial
from math import inf
from typing import Any

from pyomo.core import SymbolMap
from pyomo.core.base.block import BlockData
from pyomo.core.base.PyomoModel import ModelSolutions
from pyomo.core.staleflag import StaleFlagManager
from pyomo.opt import (
    OptSolver,
    Solution,
    SolutionStatus,
    SolverResults,
    SolverStatus,
    TerminationCondition,
)

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.pyomo.program import VERSION, Program
from sparsimplex.interfaces.running import all_iterations, solve_for_library, spelled_options
from sparsimplex.result import Result, Status

try:
    from pyomo.contrib.solver.common.util import NoOptimalSolutionError
except ImportError:  # what an older Pyomo raises
    NoOptimalSolutionError = partial(RuntimeError, "sparsimplex did not find an optimal solution")

STATUSES = {
    Status.OPTIMAL: (SolverStatus.ok, TerminationCondition.optimal),
    Status.INFEASIBLE: (SolverStatus.warning, TerminationCondition.infeasible),
    Status.UNBOUNDED: (SolverStatus.warning, TerminationCondition.unbounded),
    Status.TIME_LIMIT: (SolverStatus.aborted, TerminationCondition.maxTimeLimit),
    Status.ITERATION_LIMIT: (SolverStatus.aborted, TerminationCondition.maxIterations),
    Status.INTERRUPTED: (SolverStatus.aborted, TerminationCondition.userInterrupt),
    Status.NUMERICAL_FAILURE: (SolverStatus.error, TerminationCondition.solverFailure),
}
# Arguments of Pyomo's `solve` that concern the files of other solvers, or what these report.
IGNORED_ARGUMENTS = frozenset(
    {
        *("keepfiles", "logfile", "solnfile", "report_timing", "suffixes", "save_results"),
        *("symbolic_solver_labels", "skip_trivial_constraints", "output_fixed_variable_bounds"),
        *("file_determinism", "io_options", "solver_io", "writer_config"),
    }
)


class Sparsimplex(OptSolver):
    """`options` takes those of `sparsimplex.solve`; `result` is the last `sparsimplex.Result`."""

    def __init__(self, **arguments: Any) -> None:
        options = {**(arguments.pop("options", None) or {}), **arguments.pop("solver_options", {})}
        super().__init__(**{"type": "sparsimplex", "options": options, **arguments})
        self._capabilities.linear = True
        self.result: Result | None = None

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return VERSION

    def warm_start_capable(self) -> bool:
        return True

    def solve(
        self,
        model: BlockData,
        *,
        options: dict[str, Any] | None = None,
        tee: bool = False,
        timelimit: float | None = None,
        warmstart: bool = False,
        load_solutions: bool = True,
        options_string: str = "",
        solver_options: dict[str, Any] | None = None,
        raise_exception_on_nonoptimal_result: bool = False,
        **others: Any,
    ) -> SolverResults:
        """`warmstart` starts from the basis of the last solve, if the sizes are the same."""
        if unknown := sorted(others.keys() - IGNORED_ARGUMENTS):
            raise ValueError(
                f"solve has no argument {unknown[0]!r}; solver options go in `options`"
            )
        given = {**self.options, **(options or {}), **(solver_options or {})}
        given |= self._options_string_to_dict(options_string)
        if timelimit is not None:
            given["time_limit"] = timelimit
        checked = spelled_options(given)
        program = Program(model)
        self.result = result = solve_for_library(
            program.model, checked, verbose=tee, earlier=self.result if warmstart else None
        )
        results = _summary(program, result)
        StaleFlagManager.mark_all_as_stale()
        if result.status == Status.OPTIMAL:
            _add_solution(results, program, result)
            if load_solutions:
                solutions = (
                    model.solutions if hasattr(model, "solutions") else ModelSolutions(model)
                )
                solutions.load_from(results)
                results.solution.clear()
        elif raise_exception_on_nonoptimal_result:
            raise NoOptimalSolutionError()
        return results


def _summary(program: Program, result: Result) -> SolverResults:
    results = SolverResults()
    solver, problem = results.solver, results.problem
    solver.name = "sparsimplex"
    solver.status, solver.termination_condition = STATUSES[result.status]
    solver.termination_message = result.message
    solver.wallclock_time = result.seconds
    solver.statistics.black_box.number_of_iterations = all_iterations(result)
    problem.name, problem.sense = program.name, program.sense
    problem.number_of_constraints, problem.number_of_variables = program.model.shape
    problem.number_of_nonzeros = program.model.nnz
    problem.number_of_objectives = len(program.objectives)
    problem.lower_bound = -inf if result.objective is None else result.objective
    problem.upper_bound = inf if result.objective is None else result.objective
    return results


def _add_solution(results: SolverResults, program: Program, result: Result) -> None:
    """Pyomo passes a solution by symbols, with a map that leads back to the components."""
    solution, symbols = Solution(), SymbolMap()
    solution.status, solution.gap = SolutionStatus.optimal, 0.0

    def entries(prefix: str, components: Any, **fields: FloatArray | None) -> dict[str, Any]:
        names = [f"{prefix}{index}" for index in range(len(components))]
        symbols.addSymbols(zip(components, names, strict=True))
        lists = [values.tolist() for values in fields.values() if values is not None]
        table = zip(names, *lists, strict=True)
        return {name: dict(zip(fields, values, strict=True)) for name, *values in table}

    solution.variable = entries("x", program.col_of, Value=result.x, Rc=result.reduced_costs)
    assert result.row_activity is not None
    slacks = program.slacks(result.row_activity)
    solution.constraint = entries("c", program.constraints, Dual=result.duals, Slack=slacks)
    for objective in program.objectives:
        symbols.addSymbol(objective, "objective")
        solution.objective["objective"] = {"Value": result.objective}
    results.solution.insert(solution)
    results._smap = symbols
