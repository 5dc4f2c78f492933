"""Enters the solver into linopy's tables, for linopy has no hook. It comes last in each of them."""

from functools import wraps
from inspect import signature
from typing import Any

import linopy
from linopy import solvers

from sparsimplex.interfaces.linopy.solver import NAME, Sparsimplex


def register() -> None:
    if NAME in solvers._SOLVER_PROBE_ORDER:
        return
    lists = solvers.available_solvers, solvers.licensed_solvers
    solve = _keeping_zeros(linopy.Model.solve)
    _add_member(solvers.SolverName, Sparsimplex.__name__, NAME)
    setattr(solvers, Sparsimplex.__name__, Sparsimplex)
    solvers._SOLVER_PROBE_ORDER += (NAME,)
    linopy.Model.solve = solve
    for names in lists:
        names.refresh()


def _add_member(enumeration: Any, name: str, value: str) -> None:
    """In place, since other modules hold the class and its members."""
    member = object.__new__(enumeration)
    member._name_, member._value_, member._sort_order_ = name, value, len(enumeration)
    setattr(enumeration, name, member)
    enumeration._member_map_[name] = enumeration._value2member_map_[value] = member
    enumeration._member_names_.append(name)


def _keeping_zeros(solve: Any) -> Any:
    """`Model.solve`, the same for every solver but ours.

    Before it asks a solver, it marks terms with no coefficient as absent. A row `0 x >= 1` then
    looks like one whose variables are masked, and is left out. No solver could tell them apart.
    """
    parameters = signature(solve)

    @wraps(solve)
    def solve_with_zeros(*arguments: Any, **named: Any) -> Any:
        call = parameters.bind(*arguments, **named)
        given = call.arguments
        if (given.get("solver_name") or solvers.available_solvers[0]) != NAME:
            return solve(*arguments, **named)
        given["sanitize_zeros"] = False
        if given.get("keep_files") and not given.get("io_api"):
            given["io_api"] = "lp"
        return solve(*call.args, **call.kwargs)

    return solve_with_zeros
