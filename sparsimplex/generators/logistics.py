"""Models that move, match and stock goods. Each docstring says why its model is feasible.

All are bounded: either no cost is negative, or every column that earns has an upper bound.
"""

from math import inf, sqrt

import numpy as np

from sparsimplex.generators.builder import Array, Builder, scaled
from sparsimplex.generators.networks import grid
from sparsimplex.generators.statistics import squared_distances


def min_cost_flow(build: Builder, size: float) -> None:
    """The cheapest flow through a network. Feasible: supplies are those of a random flow."""
    nodes, tail, head = _network(build, size)
    capacity = build.draw(5, 40, len(tail))
    known = build.draw(0, 100, len(tail)) * capacity // 100
    inflow = np.bincount(head, known, nodes) - np.bincount(tail, known, nodes)
    flow = build.cols("flow", len(tail), build.draw(1, 30, len(tail)), upper=capacity)
    node = build.rows("node", nodes, inflow, inflow)
    build.put(node[head], flow, 1)
    build.put(node[tail], flow, -1)


def max_flow(build: Builder, size: float) -> None:
    """The greatest flow from the first nodes to the last. Feasible: nothing need flow."""
    nodes, tail, head = _network(build, size)
    terminals = round(sqrt(nodes))
    build.maximize = True
    flow = build.cols("flow", len(tail), upper=build.draw(1, 40, len(tail)))
    node = build.rows("node", nodes, 0, 0)
    build.put(node[head], flow, 1)
    build.put(node[tail], flow, -1)
    build.put(node[:terminals], build.cols("source", terminals, 1, upper=200), 1)
    build.put(node[-terminals:], build.cols("sink", terminals), -1)


def assignment(build: Builder, size: float) -> None:
    """Each worker takes one job: very degenerate. Feasible: anyone can take any job."""
    most, dearest = build.choose(inf, 1), build.choose(1000, 20)
    jobs = scaled(sqrt(5000), sqrt(size))
    takes = build.cols("takes", (jobs, jobs), build.draw(1, dearest, (jobs, jobs)), upper=most)
    build.put(build.rows("worker", jobs, 1, 1)[:, None], takes, 1)
    build.put(build.rows("job", jobs, 1, 1), takes, 1)


def optimal_transport(build: Builder, size: float) -> None:
    """Moves one cloud of points onto another. Feasible: they have the same whole mass."""
    points = scaled(sqrt(5000), sqrt(size))
    cost = squared_distances(*build.normal((2, points, build.choose(2, 8))))
    move, mass = build.cols("move", cost.shape, cost), build.draw(1, 20, points)
    build.put(build.rows("source", points, mass, mass)[:, None], move, 1)
    build.put(build.rows("target", points, mass[::-1], mass[::-1]), move, 1)


def inventory_chain(build: Builder, size: float) -> None:
    """Items pass from a factory through a line of depots, and share the room in each.

    Feasible: sales may be lost, at a price.
    """
    build.bounds_as_rows, depots = build.choose(False, True), build.choose(3, 1, 5)
    items = scaled(8, size**0.25)
    periods = scaled(
        10_000, size / items / (5 * depots + 1 + build.bounds_as_rows * (2 * depots + 2))
    )
    shape = (depots, periods, items)
    demand = build.draw(0, 40, shape[1:]) * (2 + np.arange(periods)[:, None] % 12 // 8)
    ship = build.cols("ship", shape, build.draw(10, 40, (depots, 1, items)) / 10)
    stock = build.cols("stock", shape, build.draw(5, 40, (depots, 1, items)) / 100)
    lost = build.cols("lost", demand.shape, build.draw(30, 60, items), upper=demand)
    leaving = demand * (np.arange(depots) == depots - 1)[:, None, None]
    balance = build.rows("balance", shape, leaving, leaving)
    build.put(balance, ship, 1)
    build.put(balance[:-1, :-1], ship[1:, 1:], -1)  # a shipment takes a period
    build.put(balance, stock, -1)
    build.put(balance[:, 1:], stock[:, :-1], 1)
    build.put(balance[-1], lost, 1)
    factory = build.rows("factory", periods, upper=95 * items)
    build.put(factory[:, None], ship[0], build.draw(1, 3, items))
    build.put(factory[0], ship[1:, 0], 1)  # the factory fills the depots at the start
    room = build.rows("room", shape[:2], upper=80 * items)
    build.put(room[..., None], stock, build.draw(1, 3, items))


def wide_boxed(build: Builder, size: float) -> None:
    """Very many bounded offers compete for a few budgets. Feasible: none need be taken."""
    offers, limited_share = scaled(9500, size, least=20), build.choose(20, 8)
    budgets, quotas = scaled(offers, build.choose(0.0015, 0.01)), scaled(offers, 0.015)
    most, price = build.draw(1, 1000, offers), build.draw(100, 200, offers) / 100
    budget = build.draw(0, budgets - 1, offers)
    funds = np.bincount(budget, most, budgets) * build.draw(30, 90, budgets) / 100
    build.maximize = True
    take = build.cols("take", offers, build.draw(100, 99_999, offers) / 100, upper=most)
    build.put(build.rows("budget", budgets, upper=funds)[budget], take, price)
    limited = take[::limited_share]
    quota = build.rows("quota", quotas, upper=build.draw(200, 2000, quotas))
    build.put(quota[build.draw(0, quotas - 1, len(limited))], limited, 1)


def _network(build: Builder, size: float) -> tuple[int, Array, Array]:
    """Nodes, tails and heads of two-way links: a grid, or the same with a share of them rewired."""
    rewired_percent, build.bounds_as_rows = build.choose(0, 30), build.choose(False, True)
    nodes, one_end, other_end = grid(scaled(650 if build.bounds_as_rows else 1280, size, least=4))
    anywhere = (one_end + build.draw(1, nodes - 1, len(one_end))) % nodes
    other_end = np.where(build.draw(1, 100, len(one_end)) <= rewired_percent, anywhere, other_end)
    return nodes, np.concatenate([one_end, other_end]), np.concatenate([other_end, one_end])
