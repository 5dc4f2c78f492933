"""The PuLP plug-in: `problem.solve(Sparsimplex())`.

PuLP 3 takes the status as a code on the problem and PuLP 4 as an `LpSolveStats`; both are served.
After a solve without an optimum, no value of an earlier solve is left on the problem.
"""

from copy import copy
from math import nan
from typing import Any

import pulp
from pulp.apis import core

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.rows import Rows
from sparsimplex.interfaces.running import options_of, solve_for_library
from sparsimplex.model import Model
from sparsimplex.options import Options
from sparsimplex.result import Result, Status

__all__ = ["Sparsimplex"]

IS_PULP_4 = hasattr(pulp, "LpSolveStats")

# The name of each status in PuLP 3 (after "LpStatus") and in PuLP 4 (in `LpSolveStatus`).
STATUS_NAMES = {
    Status.OPTIMAL: ("Optimal", "Optimal"),
    Status.INFEASIBLE: ("Infeasible", "Infeasible"),
    Status.UNBOUNDED: ("Unbounded", "Unbounded"),
    Status.TIME_LIMIT: ("NotSolved", "TimeLimit"),
    Status.ITERATION_LIMIT: ("NotSolved", "IterationLimit"),
    Status.INTERRUPTED: ("NotSolved", "Interrupted"),
    Status.NUMERICAL_FAILURE: ("Undefined", "NumericalError"),
}


class Sparsimplex(pulp.LpSolver):
    """Takes PuLP's usual arguments and the options of `sparsimplex.solve`.

    mip: if false, solve the relaxation of an integer model rather than refuse it.
    msg: print the log.
    timeLimit: in seconds.
    warmStart: start from the basis of this object's last solve, if the sizes are the same.

    `result` is the `sparsimplex.Result` of the last solve.
    """

    name = "SPARSIMPLEX"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        warmStart: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(mip=mip, msg=msg, timeLimit=timeLimit)
        self.optionsDict = {"warmStart": warmStart, **options}
        self.result: Result | None = None
        self._checked_options()

    def available(self) -> bool:
        return True

    def copy(self) -> "Sparsimplex":
        twin = copy(self)
        twin.optionsDict = dict(self.optionsDict)
        return twin

    def actualSolve(self, lp: pulp.LpProblem) -> Any:
        started = core.clocks() if IS_PULP_4 else None
        variables = lp.variables()
        constraints = lp.constraints() if callable(lp.constraints) else [*lp.constraints.values()]
        if self.mip:
            _require_continuous(lp, variables)
        self.result = result = solve_for_library(
            _model_of(lp, variables, constraints),
            self._checked_options(),
            verbose=self.msg,
            earlier=self.result if self.optionsDict.get("warmStart") else None,
        )
        solved = result.status == Status.OPTIMAL
        if solved:
            _store(result, variables, constraints)
        else:
            _forget(variables, ("varValue", "dj"))
            _forget(constraints, ("pi", "slack"))
        name_in_3, name_in_4 = STATUS_NAMES[result.status]
        if IS_PULP_4:
            return self.buildStats(lp, pulp.LpSolveStatus[name_in_4], solved, start=started)
        lp.assignStatus(getattr(pulp, f"LpStatus{name_in_3}"))
        return lp.status

    def _checked_options(self) -> Options:
        given = {"time_limit": self.timeLimit, **self.optionsDict}
        given.pop("warmStart", None)
        return options_of(given)


def _require_continuous(lp: pulp.LpProblem, variables: list[Any]) -> None:
    causes = [f"{v.name} is an integer variable" for v in variables if v.cat != pulp.LpContinuous]
    if lp.has_sos() if IS_PULP_4 else lp.sos1 or lp.sos2:
        causes.append("the problem has special ordered sets")
    if causes:
        raise pulp.PulpSolverError(
            f"sparsimplex solves linear programs only, but {causes[0]}; "
            "Sparsimplex(mip=False) solves the relaxation"
        )


def _model_of(lp: pulp.LpProblem, variables: list[Any], constraints: list[Any]) -> Model:
    col_of = {variable: col for col, variable in enumerate(variables)}
    rows = Rows()
    for constraint in constraints:
        terms = list(constraint.items())
        bounds = constraint.getLb(), constraint.getUb()
        rows.add([col_of[variable] for variable, _ in terms], [value for _, value in terms], bounds)
    objective = lp.objective
    costs = () if objective is None else objective.items()
    return rows.model(
        [(col_of[variable], cost) for variable, cost in costs],
        [(variable.lowBound, variable.upBound) for variable in variables],
        maximize=lp.sense == pulp.LpMaximize,
        offset=0.0 if objective is None else objective.constant,
    )


def _store(result: Result, variables: list[Any], constraints: list[Any]) -> None:
    _assign(variables, "varValue", result.x)
    _assign(variables, "dj", result.reduced_costs)
    _assign(constraints, "pi", result.duals)
    _assign(constraints, "slack", result.row_activity)
    for constraint in constraints:
        constraint.slack = -constraint.constant - constraint.slack


def _assign(items: list[Any], attribute: str, values: FloatArray | None) -> None:
    assert values is not None
    for item, value in zip(items, values.tolist(), strict=True):
        setattr(item, attribute, value)


def _forget(items: list[Any], attributes: tuple[str, ...]) -> None:
    for item in items:
        for attribute in attributes:
            setattr(item, attribute, None)
            if getattr(item, attribute) is not None:  # PuLP 4 ignores None for most of them
                setattr(item, attribute, nan)
