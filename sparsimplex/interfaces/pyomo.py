"""The Pyomo plug-in: importing this module registers `SolverFactory("sparsimplex")`.

Every solve reads the model afresh. Fixed variables count as constants, and a variable that no
active constraint or objective uses is left alone. Only an optimum is ever loaded into the model.
"""

from math import inf
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.core import Block, Constraint, Objective, Suffix, SymbolMap, maximize, minimize
from pyomo.core.base.block import BlockData
from pyomo.core.base.component import ActiveComponent
from pyomo.core.base.PyomoModel import ModelSolutions
from pyomo.core.staleflag import StaleFlagManager
from pyomo.opt import (
    OptSolver,
    Solution,
    SolutionStatus,
    SolverFactory,
    SolverResults,
    SolverStatus,
    TerminationCondition,
)
from pyomo.repn import generate_standard_repn

from sparsimplex.arguments import FloatArray
from sparsimplex.installation.version import __version__
from sparsimplex.interfaces.rows import Rows
from sparsimplex.interfaces.running import all_iterations, options_of, solve_for_library
from sparsimplex.result import Result, Status

__all__ = ["Sparsimplex"]

STATUSES = {
    Status.OPTIMAL: (SolverStatus.ok, TerminationCondition.optimal),
    Status.INFEASIBLE: (SolverStatus.warning, TerminationCondition.infeasible),
    Status.UNBOUNDED: (SolverStatus.warning, TerminationCondition.unbounded),
    Status.TIME_LIMIT: (SolverStatus.aborted, TerminationCondition.maxTimeLimit),
    Status.ITERATION_LIMIT: (SolverStatus.aborted, TerminationCondition.maxIterations),
    Status.INTERRUPTED: (SolverStatus.aborted, TerminationCondition.userInterrupt),
    Status.NUMERICAL_FAILURE: (SolverStatus.error, TerminationCondition.solverFailure),
}
LINEAR_COMPONENTS = (Block, Constraint, Objective, Suffix)
# Arguments of Pyomo's `solve` that concern the files of other solvers, or what these report.
IGNORED_ARGUMENTS = frozenset(
    {"keepfiles", "logfile", "report_timing", "solnfile", "suffixes", "symbolic_solver_labels"}
)
REFUSAL = "sparsimplex solves linear programs only, but"


class Sparsimplex(OptSolver):
    """`options` takes those of `sparsimplex.solve`; `result` is the last `sparsimplex.Result`."""

    def __init__(self, **arguments: Any) -> None:
        super().__init__(**{"type": "sparsimplex", **arguments})
        self._capabilities.linear = True
        self.result: Result | None = None

    def available(self, exception_flag: bool = True) -> bool:
        return True

    def version(self) -> tuple[int, ...]:
        return tuple(int(part) for part in __version__.split(".") if part.isdigit())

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
        **others: Any,
    ) -> SolverResults:
        """`warmstart` starts from the basis of the last solve, if the sizes are the same."""
        if unknown := sorted(others.keys() - IGNORED_ARGUMENTS):
            raise ValueError(
                f"solve has no argument {unknown[0]!r}; solver options go in `options`"
            )
        given = {**self.options, **(options or {})}
        if timelimit is not None:
            given["time_limit"] = timelimit
        checked = options_of(given)
        program = _Program(model)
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
        return results


class _Program:
    """A Pyomo block as a `Model`, with the component behind each of its rows and columns."""

    def __init__(self, block: BlockData) -> None:
        _require_linear_components(block)
        self.name = block.name
        self.col_of = ComponentMap()
        self.constraints = list(block.component_data_objects(Constraint, active=True))
        self.objectives = list(block.component_data_objects(Objective, active=True))
        if len(self.objectives) > 1:
            names = ", ".join(objective.name for objective in self.objectives)
            raise ValueError(f"sparsimplex takes one active objective, not several: {names}")
        rows = Rows()
        for constraint in self.constraints:
            lower, body, upper = constraint.to_bounded_expression(evaluate_bounds=True)
            cols, values, constant = self.terms(body, constraint)
            lower, upper = (None if side is None else side - constant for side in (lower, upper))
            rows.add(cols, values, (lower, upper))
        cols, values, constant, self.sense = [], [], 0.0, minimize
        for objective in self.objectives:
            cols, values, constant = self.terms(objective.expr, objective)
            self.sense = objective.sense
        self.model = rows.model(
            zip(cols, values, strict=True),
            [variable.bounds for variable in self.col_of],
            maximize=self.sense == maximize,
            offset=constant,
        )

    def terms(self, expression: Any, owner: Any) -> tuple[list[int], list[float], float]:
        """The columns, coefficients and constant of a linear expression."""
        form = generate_standard_repn(expression, quadratic=False)
        if not form.is_linear():
            raise ValueError(f"{REFUSAL} {owner.name} is not linear")
        return [*map(self.col, form.linear_vars)], [*form.linear_coefs], form.constant

    def col(self, variable: Any) -> int:
        col: int | None = self.col_of.get(variable)
        if col is None:
            if not variable.is_continuous():
                raise ValueError(
                    f"{REFUSAL} {variable.name} is an integer or discrete variable; "
                    "the transformation core.relax_integer_vars gives the relaxation"
                )
            col = self.col_of[variable] = len(self.col_of)
        return col


def _require_linear_components(block: BlockData) -> None:
    if not isinstance(block, BlockData):
        raise ValueError(
            f"model must be a pyomo.environ model or block, not {type(block).__name__}"
        )
    if not block.is_constructed():
        raise ValueError("the model is abstract; solve the result of its create_instance()")
    for kind in block.collect_ctypes(active=True):
        if issubclass(kind, ActiveComponent) and kind not in LINEAR_COMPONENTS:
            for component in block.component_data_objects(kind, active=True):
                raise ValueError(f"{REFUSAL} {component.name} is an active {kind.__name__}")


def _summary(program: _Program, result: Result) -> SolverResults:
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


def _add_solution(results: SolverResults, program: _Program, result: Result) -> None:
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
    solution.constraint = entries("c", program.constraints, Dual=result.duals)
    for objective in program.objectives:
        symbols.addSymbol(objective, "objective")
        solution.objective["objective"] = {"Value": result.objective}
    results.solution.insert(solution)
    results._smap = symbols


SolverFactory.register("sparsimplex", doc="The sparsimplex LP solver, in memory")(Sparsimplex)
