"""The PuLP plug-in: importing it lets `getSolver("SPARSIMPLEX")` find the solver.

PuLP 3 takes the status as a code on the problem and PuLP 4 as an `LpSolveStats`; both are served.
After a solve without an optimum, no value of an earlier solve is left on the problem.
"""

import re
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from copy import copy
from inspect import currentframe
from math import nan
from traceback import walk_stack
from typing import Any

import numpy as np
import pulp
from pulp.apis import core

from sparsimplex.arguments import FloatArray
from sparsimplex.interfaces.refusal import not_linear_message
from sparsimplex.interfaces.rows import Rows, with_whole_bounds
from sparsimplex.interfaces.running import solve_for_library, spelled_options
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
# The arguments of PuLP's solvers that concern branch and bound, or a solver's program and files.
IGNORED_ARGUMENTS = (
    "gapRel",
    "gapAbs",
    "maxNodes",
    "cuts",
    "strong",
    "keepFiles",
    "path",
    "timeMode",
)


class Sparsimplex(pulp.LpSolver):
    """Takes PuLP's usual arguments and the options of `sparsimplex.solve`.

    mip: if false, solve the relaxation of an integer model rather than refuse it.
    msg: print the log.
    timeLimit: in seconds.
    warmStart: start from the basis of this object's last solve, if the sizes are the same.
    options: more options, as a mapping or as texts such as "method=dual".
    logPath: write the log to this file, and do not print it.

    `result` is the `sparsimplex.Result` of the last solve.
    """

    name = "SPARSIMPLEX"

    def __init__(
        self,
        mip: bool = True,
        msg: bool = True,
        timeLimit: float | None = None,
        warmStart: bool = False,
        *,
        options: Mapping[str, Any] | Iterable[str] | None = None,
        **others: Any,
    ) -> None:
        super().__init__(mip=mip, msg=msg, options=options, timeLimit=timeLimit)
        self.optionsDict = {"warmStart": warmStart, **others}
        self.result: Result | None = None
        self._checked_options()

    def available(self) -> bool:
        return True

    def copy(self) -> "Sparsimplex":
        twin = copy(self)
        twin.optionsDict = dict(self.optionsDict)
        return twin

    def actualSolve(self, lp: pulp.LpProblem, **options: Any) -> Any:
        """`options` are those given to `problem.solve`, and hold for this solve alone."""
        started = core.clocks() if IS_PULP_4 else None
        variables = lp.variables()
        constraints = lp.constraints() if callable(lp.constraints) else [*lp.constraints.values()]
        model = _model_of(lp, variables, constraints)
        if self.mip:
            model = _without_integers(model, lp, variables)
        self.result = result = self._solve(model, self._checked_options(**options))
        solved = result.status == Status.OPTIMAL
        if solved:
            _store(result, variables, constraints)
        else:
            _forget(variables, ("varValue", "dj"))
            _forget(constraints, ("pi", "slack"))
            # `sequentialSolve` goes on to compute with the values, and does not announce itself.
            callers = {frame.f_code.co_name for frame, _ in walk_stack(currentframe())}
            if "sequentialSolve" in callers:
                nearest_zero = np.clip(0.0, model.col_lower, model.col_upper)
                _assign(variables, "varValue", nearest_zero if result.x is None else result.x)
        name_in_3, name_in_4 = STATUS_NAMES[result.status]
        if IS_PULP_4:
            return self.buildStats(lp, pulp.LpSolveStatus[name_in_4], solved, start=started)
        lp.assignStatus(getattr(pulp, f"LpStatus{name_in_3}"))
        return lp.status

    def _solve(self, model: Model, options: Options) -> Result:
        path = self.optionsDict.get("logPath")
        earlier = self.result if self.optionsDict.get("warmStart") else None
        with ExitStack() as stack:
            files = [stack.enter_context(open(path, "w", encoding="utf-8"))] if path else []
            verbose = self.msg and not path
            return solve_for_library(model, options, verbose=verbose, earlier=earlier, log_to=files)

    def _checked_options(self, **more: Any) -> Options:
        given = {"time_limit": self.timeLimit, **self.optionsDict, **_by_name(self.options)}
        given |= more
        others = ("warmStart", "logPath", *IGNORED_ARGUMENTS)
        return spelled_options(
            {
                name: value
                for name, value in given.items()
                if name not in others and value is not None
            }
        )


def _by_name(options: Any) -> dict[str, Any]:
    """PuLP's solvers take `name value`, `name=value`, `--name value`, or pairs."""
    if isinstance(options, Mapping):
        return dict(options)
    found = {}
    for option in [options] if isinstance(options, str) else options:
        parts = (
            re.split(r"[\s=]+", option.strip("- "), maxsplit=1)
            if isinstance(option, str)
            else option
        )
        if len(parts) != 2:
            raise ValueError(f"an option must be a name and a value, not {option!r}")
        found[parts[0]] = parts[1]
    return found


def _without_integers(model: Model, lp: pulp.LpProblem, variables: list[Any]) -> Model:
    """An integer variable with no coefficient but 0 rests on a bound, so those are made whole."""
    integers = np.flatnonzero([variable.cat != pulp.LpContinuous for variable in variables])
    used = integers[(model.c[integers] != 0) | (np.diff(model.A.indptr)[integers] > 0)]
    causes = [f"{variables[col].name} is an integer variable" for col in used[:1]]
    if lp.has_sos() if IS_PULP_4 else lp.sos1 or lp.sos2:
        causes.append("the problem has special ordered sets")
    if causes:
        raise pulp.PulpSolverError(
            not_linear_message(causes[0], "Sparsimplex(mip=False) solves the relaxation")
        )
    return with_whole_bounds(model, integers)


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


def register() -> None:
    """Before version 4.3, PuLP has no call that adds to its list."""
    known = pulp.apis._all_solvers
    if isinstance(known, dict):
        known[Sparsimplex.name] = Sparsimplex
    elif Sparsimplex not in known:
        getattr(pulp.apis, "addSolver", known.append)(Sparsimplex)


register()
