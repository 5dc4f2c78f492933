"""PyPSA's rolling horizon by name, on a year of hourly dispatch: sparsimplex against HiGHS.

The solvers take turns, in one process. Times are processor seconds for the whole call, most of
which PyPSA spends on building each window, and for the part of that in linopy's `Model.solve`.
"""

import argparse
import logging
import sys
import warnings
from time import process_time
from typing import Any
from unittest.mock import patch

import linopy
import numpy as np
import pandas
import pypsa

import sparsimplex

WEEK = 168
# Each solver's name, and its arguments. By default linopy gives HiGHS a file.
RIVALS: dict[str, dict[str, Any]] = {
    "sparsimplex": {"solver_name": "sparsimplex"},
    "highs": {"solver_name": "highs"},
    "highs, direct": {"solver_name": "highs", "io_api": "direct"},
}
# Both solvers' default tolerances leave less than this of a window's cost open.
AGREEMENT = 1e-7


def grid(hours: int, buses: int) -> Any:
    """A ring with wind, sun, coal, gas and a battery at each bus.

    The price of gas changes by the hour, and stored energy has a price. So no window is indifferent
    about the charge that it leaves to the next, and two solvers' windows stay comparable.
    """
    random, hour = np.random.default_rng(0), np.arange(hours)[:, None]
    network = pypsa.Network(snapshots=pandas.date_range("2030-01-01", periods=hours, freq="h"))
    names = pandas.Index([f"bus {number}" for number in range(buses)])

    def add(kind: str, title: str, **values: Any) -> None:
        for key, value in values.items():
            if np.ndim(value) == 2:
                values[key] = pandas.DataFrame(value, network.snapshots, names + f" {title}")
        network.add(kind, names + f" {title}", **values)

    def noise(low: float, high: float) -> Any:
        return random.uniform(low, high, (hours, buses))

    day, season = np.cos(hour * np.pi / 12), np.cos(hour * np.pi / 4380)
    weather = np.sin(np.cumsum(noise(-0.3, 0.3), axis=0)) ** 2
    at = {"bus": list(names)}
    network.add("Bus", names)
    add("Line", "line", bus0=list(names), bus1=list(np.roll(names, 1)), x=0.1, r=0.01, s_nom=60)
    add("Load", "load", **at, p_set=(100 - 25 * day + 15 * season) * noise(0.9, 1.1))
    add("Generator", "wind", **at, p_nom=140, p_max_pu=weather, marginal_cost=noise(0.5, 1))
    sun = np.maximum(-day, 0).round(9) * (0.7 - 0.3 * season) * noise(0.5, 1)
    add("Generator", "sun", **at, p_nom=120, p_max_pu=sun, marginal_cost=noise(0.1, 0.5))
    add("Generator", "coal", **at, p_nom=50, marginal_cost=random.uniform(25, 35, buses))
    add("Generator", "gas", **at, p_nom=160, marginal_cost=noise(55, 75))
    losses = {"efficiency_store": 0.93, "efficiency_dispatch": 0.93, "marginal_cost_storage": 0.01}
    add("StorageUnit", "battery", **at, p_nom=30, max_hours=6, **losses)
    return network


def roll(network: Any, **arguments: Any) -> tuple[list[float], float, float]:
    """The cost of each window, the seconds in all, and those in linopy's `solve`."""
    costs, solving, solve = [], [], linopy.Model.solve

    def timed(model: Any, *given: Any, **named: Any) -> Any:
        started = process_time()
        status = solve(model, *given, **named)
        solving.append(process_time() - started)
        costs.append(model.objective.value)
        return status

    with patch.object(linopy.Model, "solve", timed):
        started = process_time()
        network.optimize.optimize_with_rolling_horizon(
            horizon=WEEK, log_to_console=False, progress=False, **arguments
        )
        return costs, process_time() - started, sum(solving)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.rolling_horizon", description=__doc__
    )
    parser.add_argument("--hours", type=int, default=8760)
    parser.add_argument("--buses", type=int, default=10)
    parser.add_argument("--repeats", type=int, default=2)
    options = parser.parse_args()
    pypsa.options.general.allow_network_requests = False
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore", FutureWarning)
    sparsimplex.register("pypsa")
    runs: dict[str, list[Any]] = {name: [] for name in RIVALS}
    for _ in range(options.repeats):
        for name, arguments in RIVALS.items():
            runs[name].append(roll(grid(options.hours, options.buses), **arguments))
    reference, faults = np.array(runs["highs"][0][0]), 0
    print(f"{'solver':15}{'all, s':>9}{'solve, s':>10}{'cost':>18}  worst window against HiGHS")
    for name, rounds in runs.items():
        costs, whole, solving = min(rounds, key=lambda one: one[1])
        difference = np.abs(costs / reference - 1).max()
        faults += not difference <= AGREEMENT
        print(f"{name:15}{whole:9.2f}{solving:10.2f}{sum(costs):18.4f}  {difference:.1e}")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
