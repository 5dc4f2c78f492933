"""optlang's settings. `options` always holds them as valid options of `solve`."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from optlang import interface

from sparsimplex.options import DEFAULT_TOLERANCE, Options

# From this level on, optlang's other solvers print more than their errors.
PRINTING_VERBOSITY = 2
# COBRApy sets all three. The last has no effect on a linear program.
TOLERANCES = ("feasibility", "optimality", "integrality")
# The words of optlang's solvers. A clone inherits them, as Gurobi's default "primal", so the choice
# between the simplex methods stays ours.
SIMPLEX_WORDS = ("auto", "simplex", "primal", "dual", "network", "sifting", "concurrent")
METHODS = dict.fromkeys((*SIMPLEX_WORDS, "deterministic_concurrent"), "auto")
METHODS |= dict.fromkeys(("interior point", "barrier"), "barrier")
SETTINGS = ("verbosity", "presolve", "timeout", "lp_method")


def _setting(name: str) -> Any:
    return property(lambda self: self._values[name], lambda self, value: self._set(name, value))


class Configuration(interface.MathematicalProgrammingConfiguration):
    verbosity, presolve, timeout, lp_method = map(_setting, SETTINGS)

    def __init__(
        self,
        problem: Any = None,
        *,
        verbosity: int = 0,
        presolve: bool | str = "auto",
        timeout: float | None = None,
        tolerances: Mapping[str, float] | None = None,
        lp_method: str = "auto",
    ) -> None:
        self._values: dict[str, Any] = dict.fromkeys(TOLERANCES, DEFAULT_TOLERANCE)
        self._values |= {
            name: value for name, value in (tolerances or {}).items() if name in TOLERANCES
        }
        self._values |= zip(SETTINGS, (verbosity, presolve, timeout, lp_method), strict=True)
        self.options = _options_of(self._values)
        super().__init__(problem=problem)

    def _set(self, name: str, value: Any) -> None:
        self.options = _options_of(self._values | {name: value})
        self._values[name] = value

    def _tolerance_functions(self) -> dict[str, tuple[Callable[..., Any], ...]]:
        return {
            name: (partial(self._values.get, name), partial(self._set, name)) for name in TOLERANCES
        }

    def __getstate__(self) -> dict[str, Any]:
        settings = {name: self._values[name] for name in SETTINGS}
        return settings | {"tolerances": self.tolerances.to_dict()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Configuration.__init__(self, **state)


def _options_of(values: Mapping[str, Any]) -> dict[str, Any]:
    if values["verbosity"] not in range(4):
        raise ValueError(f"verbosity must be 0, 1, 2 or 3, not {values['verbosity']!r}")
    if values["lp_method"] not in tuple(METHODS):
        raise ValueError(f"lp_method must be one of {tuple(METHODS)}, not {values['lp_method']!r}")
    options = {
        "method": METHODS[values["lp_method"]],
        "verbose": values["verbosity"] >= PRINTING_VERBOSITY,
        "presolve": True if values["presolve"] == "auto" else values["presolve"],
        "time_limit": values["timeout"],
        "primal_tolerance": values["feasibility"],
        "dual_tolerance": values["optimality"],
    }
    Options(**options)
    return options
