"""Models of storage and power over many hours: long chains, in which each hour follows the last.

Each docstring says why its model is feasible and bounded.
"""

from math import inf

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled
from sparsimplex.generators.networks import DAILY_LOAD

# The output of a solar panel through a clear day, in percent, from midnight in steps of two hours.
DAILY_SUN = (0, 0, 0, 8, 42, 78, 92, 80, 46, 10, 0, 0)
HOURS_IN_YEAR = 8760


def battery(build: Builder, size: float) -> None:
    """A battery buys power when it is cheap and sells it when it is dear.

    Feasible: it may stay empty. Bounded: every column is.
    """
    build.bounds_as_rows = build.choose(False, True)
    capacity, retention = build.choose(4, 12), build.choose(1, 0.999)
    hours = scaled(10_000, size / (10 if build.bounds_as_rows else 4))
    price = _price(build, hours)
    charge = build.cols("charge", hours, price, upper=1)
    discharge = build.cols("discharge", hours, -price, upper=1)
    level = build.cols("level", hours, upper=capacity)
    balance = build.rows("balance", hours, 0, 0)
    build.put(balance, level, 1)
    build.put(balance[1:], level[:-1], -retention)
    build.put(balance, charge, -0.95)
    build.put(balance, discharge, 1 / 0.95)


def power_system(build: Builder, size: float) -> None:
    """Builds and runs wind, sun, gas, storage and a ring of lines; seed 0 has PyPSA's form.

    Feasible: each bus can build gas for its own load. Bounded: all is cost.
    """
    build.bounds_as_rows, buses = build.choose(True, False), build.choose(3, 5, 1)
    per_bus = 20 + 5.5 * build.bounds_as_rows + 7 * (buses > 1)
    hours = scaled(10_000, size / buses / per_bus)
    shape = (hours, buses)
    load = _daily(DAILY_LOAD, hours)[:, None] * build.draw(800, 1200, shape) / 100
    balance = build.rows("bus", shape, load, load)

    def capacity(label: str, yearly_cost: int) -> Array:
        cost = yearly_cost * build.draw(90, 110, buses) / 100 * hours / HOURS_IN_YEAR
        return build.cols(f"{label}capacity", buses, cost)

    def limited(label: str, built: Array, share: Array | float = 1, cost: float = 0) -> Array:
        cols, rows = build.cols(label, shape, cost), build.rows(f"{label}limit", shape, upper=0)
        build.put(rows, cols, 1)
        build.put(rows, built, -share)
        return cols

    wind = (_weather(build, shape) / 100) ** 2
    sun = _daily(DAILY_SUN, hours)[:, None] * (50 + _weather(build, shape)) / 15_000
    build.put(balance, limited("wind", capacity("wind", 110_000), wind, 0.1), 1)
    build.put(balance, limited("sun", capacity("sun", 45_000), sun, 0.1), 1)
    build.put(balance, limited("gas", capacity("gas", 50_000), cost=110), 1)

    storage = capacity("storage", 60_000)
    charge, discharge = limited("charge", storage), limited("discharge", storage, cost=0.5)
    level, stored = limited("level", storage, 4), build.rows("stored", shape, 0, 0)
    build.put(balance, charge, -1)
    build.put(balance, discharge, 1)
    build.put(stored, level, 1)
    build.put(stored, np.roll(level, 1, axis=0), -1)
    build.put(stored, charge, -0.95)
    build.put(stored, discharge, 1 / 0.95)

    if buses > 1:
        flow = build.cols("flow", shape, lower=-inf)
        build.put(balance, flow, -1)
        build.put(np.roll(balance, 1, axis=1), flow, 1)
        build.put(build.rows("loop", hours, 0, 0)[:, None], flow, build.draw(10, 40, buses))
        rating = build.rows("rating", (2, *shape), upper=0)
        build.put(rating, flow, [[[1]], [[-1]]])
        build.put(rating, capacity("line", 15_000), -1)


def hydro_cascade(build: Builder, size: float) -> None:
    """Reservoirs along a river sell power; what one releases reaches the next an hour later.

    Feasible: each can spill whatever arrives. Bounded: only turbines earn, and they are limited.
    """
    build.bounds_as_rows, reservoirs = build.choose(False, True), build.choose(5, 12, 3)
    per_reservoir = 6 - 2 / reservoirs + 5 * build.bounds_as_rows
    hours = scaled(10_000, size / reservoirs / per_reservoir)
    shape = (hours, reservoirs)
    volume = 20 * build.draw(10, 200, reservoirs)
    inflow = _weather(build, shape) * build.draw(5, 20, reservoirs) / 100
    inflow[0] += volume / 2
    earning = _price(build, hours)[:, None] * build.draw(5, 20, reservoirs) / 10
    least = np.outer(np.arange(hours) == hours - 1, volume / 2)  # they end as full as they begin

    build.maximize = True
    turbine = build.cols("turbine", shape, earning, upper=12 * np.arange(1, reservoirs + 1))
    level = build.cols("level", shape, lower=least, upper=volume)
    water = build.rows("water", shape, inflow, inflow)
    build.put(water, level, 1)
    build.put(water[1:], level[:-1], -1)
    for release in (turbine, build.cols("spill", shape)):
        build.put(water, release, 1)
        build.put(water[1:, 1:], release[:-1, :-1], -1)


def _daily(profile: tuple[int, ...], hours: int) -> Array:
    return np.resize(np.repeat(profile, 2), hours)


def _price(build: Builder, hours: int) -> Array:
    return np.asarray(_daily(DAILY_LOAD, hours) - 25 + 8 * build.normal(hours)).round(2)


def _weather(build: Builder, shape: tuple[int, int]) -> Array:
    """For each hour and place, a percentage that wanders over days."""
    walk = build.draw(0, 199, shape[1]) + build.draw(-9, 9, shape).cumsum(axis=0)
    return np.asarray(np.abs(walk % 200 - 100))
