"""HiGHS's options in our words, so that a call changes its solver by the name alone."""

from collections.abc import Mapping
from typing import Any

RENAMED = {
    "primal_feasibility_tolerance": "primal_tolerance",
    "dual_feasibility_tolerance": "dual_tolerance",
    "simplex_iteration_limit": "iteration_limit",
    "random_seed": "seed",
}
METHODS = {"choose": "auto", "simplex": "dual"} | dict.fromkeys(("ipm", "ipx", "hipo"), "barrier")
PRIMAL_STRATEGY = 4
LOG_SWITCHES = ("output_flag", "log_to_console")
# These steer branch and bound, or HiGHS's own way to the same optimum.
IGNORED_PREFIXES = ("mip_", "ipm_", "pdlp_", "simplex_")
IGNORED = ("parallel", "run_crossover", "small_matrix_value", "large_matrix_value")


def translated(given: Mapping[str, Any]) -> dict[str, Any]:
    """Other names pass. Where an option is given in both words, ours counts."""
    others, ours = dict(given), {}
    for name in RENAMED.keys() & others.keys():
        ours[RENAMED[name]] = others.pop(name)
    if (solver := others.pop("solver", "choose")) != "choose":
        if not isinstance(solver, str) or solver not in METHODS:
            raise ValueError(f"solver must be one of {tuple(METHODS)}, not {solver!r}")
        is_primal = solver == "simplex" and others.get("simplex_strategy") == PRIMAL_STRATEGY
        ours["method"] = "primal" if is_primal else METHODS[solver]
    if others.get("run_crossover") in ("off", False) and ours.get("method") == "barrier":
        ours["crossover"] = False
    if switches := [others.pop(name) for name in LOG_SWITCHES if name in others]:
        ours["verbose"] = all(switches)
    if others.get("parallel") in ("off", False):
        ours["threads"] = 1
    if others.get("presolve") == "choose":
        del others["presolve"]
    return ours | {name: value for name, value in others.items() if not _is_ignored(str(name))}


def _is_ignored(name: str) -> bool:
    return name in IGNORED or name.startswith(IGNORED_PREFIXES)
