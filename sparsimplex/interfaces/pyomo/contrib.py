"""The solver for the factory of `pyomo.contrib.solver`. Only an optimum counts as a solution."""

from datetime import UTC, datetime
from time import perf_counter
from typing import Any

from pyomo.common.collections import ComponentMap
from pyomo.contrib.solver.common.base import Availability, SolverBase
from pyomo.contrib.solver.common.config import PersistentBranchAndBoundConfig
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.common.solution_loader import SolutionLoader
from pyomo.contrib.solver.common.util import NoOptimalSolutionError, NoSolutionError
from pyomo.core.base.block import BlockData
from pyomo.core.staleflag import StaleFlagManager

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.pyomo.program import VERSION, Program
from sparsimplex.interfaces.running import all_iterations, solve_for_library, spelled_options
from sparsimplex.result import Result, Status

CONDITIONS = {
    Status.OPTIMAL: TerminationCondition.convergenceCriteriaSatisfied,
    Status.INFEASIBLE: TerminationCondition.provenInfeasible,
    Status.UNBOUNDED: TerminationCondition.unbounded,
    Status.TIME_LIMIT: TerminationCondition.maxTimeLimit,
    Status.ITERATION_LIMIT: TerminationCondition.iterationLimit,
    Status.INTERRUPTED: TerminationCondition.interrupted,
    Status.NUMERICAL_FAILURE: TerminationCondition.error,
}


class ContribSolver(SolverBase):
    """`solver_options` takes the options of `sparsimplex.solve`."""

    CONFIG = PersistentBranchAndBoundConfig()  # HiGHS's; gaps and updates have no effect here

    def available(self) -> Availability:
        return Availability.FullLicense

    def version(self) -> tuple[int, ...]:
        return VERSION

    def solve(self, model: BlockData, **arguments: Any) -> Results:
        results, started = Results(), perf_counter()
        results.timing_info.start_timestamp = datetime.now(UTC)
        config = self.config(value=arguments, preserve_implicit=True)
        given = {"time_limit": config.time_limit, "threads": config.threads}
        options = spelled_options(given | config.solver_options.value())
        program = Program(model)
        result = solve_for_library(program.model, options, verbose=False, log_to=config.tee)
        StaleFlagManager.mark_all_as_stale()
        solved = result.status == Status.OPTIMAL
        results.solver_name, results.solver_version, results.solver_config = (
            self.name,
            VERSION,
            config,
        )
        results.termination_condition = CONDITIONS[result.status]
        results.solution_status = SolutionStatus.optimal if solved else SolutionStatus.noSolution
        results.solution_loader = _Loader(model, program, result)
        if program.objectives:
            results.incumbent_objective = results.objective_bound = result.objective
        results.extra_info.iteration_count = all_iterations(result)
        results.timing_info.wall_time = perf_counter() - started
        if not solved and config.raise_exception_on_nonoptimal_result:
            raise NoOptimalSolutionError()
        if config.load_solutions:
            results.solution_loader.load_solution()
        return results


class _Loader(SolutionLoader):
    def __init__(self, block: BlockData, program: Program, result: Result) -> None:
        self._pyomo_model, self._program, self._result = block, program, result

    def get_number_of_solutions(self) -> int:
        return int(self._result.status == Status.OPTIMAL)

    def get_vars(self, vars_to_load: Any = None) -> ComponentMap:
        return self._table(self._program.col_of, self._result.x, vars_to_load)

    def get_reduced_costs(self, vars_to_load: Any = None) -> ComponentMap:
        return self._table(self._program.col_of, self._result.reduced_costs, vars_to_load)

    def get_duals(self, cons_to_load: Any = None) -> dict[Any, float]:
        return dict(
            self._table(self._program.constraints, self._result.duals, cons_to_load).items()
        )

    def _table(self, components: Any, values: FloatArray | None, wanted: Any) -> ComponentMap:
        if values is None or not self.get_number_of_solutions():
            raise NoSolutionError(self._result.message)
        pairs = zip(components, values.tolist(), strict=True)
        table = ComponentMap(pair for pair in pairs if not getattr(pair[0], "fixed", False))
        return (
            table
            if wanted is None
            else ComponentMap((one, table[one]) for one in wanted if one in table)
        )
