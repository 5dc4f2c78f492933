"""Races `solve` against the specialists for networks, each on its own built model.

    python -m benchmarks.networks dense       # against POT's `ot.emd2`
    python -m benchmarks.networks sparse      # against OR-Tools' `SimpleMinCostFlow`

Times are processor seconds on one thread, the best of three turns, or of one above 2 s. An
objective that differs from the peer's ends the run.
"""

import argparse
import sys
from collections.abc import Callable, Sequence
from math import isclose, isqrt
from statistics import geometric_mean
from time import process_time
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy.sparse import csc_array

from sparsimplex import Model, solve
from sparsimplex.generators.networks import grid

TURNS, LONG_SECONDS = 3, 2.0


class Transport(NamedTuple):
    supply: np.ndarray
    demand: np.ndarray
    cost: np.ndarray

    def model(self) -> Model:
        source, sink = np.indices(self.cost.shape).reshape(2, -1)
        totals = np.concatenate((self.supply, self.demand))
        matrix = two_entries(source, len(self.supply) + sink, 1.0, len(totals))
        return Model(self.cost.ravel(), matrix, totals, totals)

    def peer(self) -> Callable[[], float]:
        from ot import emd2

        return lambda: emd2(*self, numItermax=10**9)


class Flow(NamedTuple):
    tail: np.ndarray
    head: np.ndarray
    capacity: np.ndarray
    cost: np.ndarray
    supply: np.ndarray

    def model(self) -> Model:
        matrix = two_entries(self.tail, self.head, -1.0, len(self.supply))
        return Model(self.cost, matrix, self.supply, self.supply, 0, self.capacity)

    def peer(self) -> Callable[[], float]:
        from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

        flow = SimpleMinCostFlow()
        flow.add_arcs_with_capacity_and_unit_cost(self.tail, self.head, self.capacity, self.cost)
        flow.set_nodes_supplies(np.arange(len(self.supply)), self.supply)
        return lambda: flow.optimal_cost() if flow.solve() == flow.OPTIMAL else np.nan


def two_entries(first: np.ndarray, second: np.ndarray, entry: float, rows: int) -> csc_array:
    """Each column has a 1 in its first row, and `entry` in its second."""
    count = len(first)
    places = np.concatenate((first, second)), np.tile(np.arange(count), 2)
    return csc_array((np.repeat([1.0, entry], count), places), shape=(rows, count))


def assignment(random: Generator, side: int) -> Transport:
    return Transport(np.ones(side), np.ones(side), random.integers(1, 1001, (side, side)) * 1.0)


def random_costs(random: Generator, side: int) -> Transport:
    return Transport(*random.dirichlet(np.full(side, 3.0), 2), random.random((side, side)))


def point_clouds(random: Generator, side: int) -> Transport:
    """Squared distances between two clouds in the plane, with equal weights."""
    one, other = random.normal(size=(side, 1, 2)), random.normal(1.0, 2.0, (side, 2))
    return Transport(*np.full((2, side), 1.0 / side), ((one - other) ** 2).sum(axis=-1))


def histograms(random: Generator, side: int) -> Transport:
    """Distances between the pixels of two square images."""
    place = np.indices((isqrt(side),) * 2).reshape(2, -1).T
    distance = np.linalg.norm(place[:, None] - place, axis=-1)
    return Transport(*random.dirichlet(np.ones(len(place)), 2), distance)


def few_terminals(random: Generator, arcs: int) -> Flow:
    """Eight random arcs for each node. One is part of a dear ring that can carry everything."""
    nodes = arcs // 8
    terminals, ring = isqrt(nodes), random.permutation(nodes)
    tail = np.repeat(np.arange(nodes), 8)
    head = (tail + random.integers(1, nodes, len(tail))) % nodes
    capacity, cost = random.integers(1, 1001, len(tail)), random.integers(1, 10_001, len(tail))
    head[8 * ring], capacity[8 * ring], cost[8 * ring] = np.roll(ring, 1), 1000 * terminals, 10_000
    supply = np.zeros(nodes, np.int64)
    supply[:terminals] = random.integers(1, 2000, terminals)
    supply[-terminals:] = -random.permutation(supply[:terminals])
    return Flow(tail, head, capacity, cost, supply)


def with_supplies(random: Generator, nodes: int, tail: np.ndarray, head: np.ndarray) -> Flow:
    """Every node has the supply of a random flow."""
    capacity = random.integers(5, 41, len(tail))
    known = random.integers(0, capacity + 1)
    supply = np.bincount(tail, known, nodes) - np.bincount(head, known, nodes)
    return Flow(tail, head, capacity, random.integers(1, 101, len(tail)), supply.astype(np.int64))


def random_graph(random: Generator, arcs: int) -> Flow:
    nodes = arcs // 10
    tail = random.integers(0, nodes, arcs)
    return with_supplies(random, nodes, tail, (tail + random.integers(1, nodes, arcs)) % nodes)


def street_grid(random: Generator, arcs: int) -> Flow:
    nodes, one, other = grid(arcs // 4)
    return with_supplies(random, nodes, np.concatenate((one, other)), np.concatenate((other, one)))


def grid_crossing(random: Generator, arcs: int) -> Flow:
    """From the first row of a grid to the last."""
    streets = street_grid(random, arcs)
    supply, width = np.zeros_like(streets.supply), round((arcs // 4) ** 0.5)
    supply[:width], supply[-width:] = 5, -5
    return streets._replace(supply=supply)


FAMILIES = {
    "dense": (assignment, random_costs, point_clouds, histograms),
    "sparse": (few_terminals, random_graph, street_grid, grid_crossing),
}
SIZES = {"dense": (150, 400, 1000), "sparse": (10_000, 100_000, 1_000_000)}


def timed(run: Callable[[], float | None]) -> tuple[float, float | None]:
    start = process_time()
    objective = run()
    return process_time() - start, objective


def race(network: Transport | Flow) -> tuple[float, float]:
    """Our seconds and the peer's."""
    model, ours, theirs = network.model(), [], []
    for _ in range(TURNS):
        seconds, objective = timed(lambda: solve(model, threads=1).objective)
        peer_seconds, expected = timed(network.peer())
        if objective is None or expected is None or not isclose(objective, expected, rel_tol=1e-9):
            raise SystemExit(f"the objectives differ: ours is {objective}, the peer's {expected}")
        ours.append(seconds)
        theirs.append(peer_seconds)
        if max(seconds, peer_seconds) > LONG_SECONDS:
            break
    return min(ours), min(theirs)


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("kind", choices=FAMILIES)
    parser.add_argument("--sizes", type=int, nargs="+", help="points on each side, or arcs")
    parser.add_argument("--seed", type=int, default=0)
    arguments, ratios = parser.parse_args(words), []
    print(f"{'family':16}{'size':>10}{'ours, ms':>12}{'peer, ms':>12}{'ratio':>8}")
    for family in FAMILIES[arguments.kind]:
        for size in arguments.sizes or SIZES[arguments.kind]:
            ours, theirs = race(family(np.random.default_rng(arguments.seed), size))
            ratios.append(ours / theirs)
            times = f"{1e3 * ours:12.1f}{1e3 * theirs:12.1f}"
            print(f"{family.__name__:16}{size:10}{times}{ratios[-1]:8.2f}", flush=True)
    print(f"ratio: geometric mean {geometric_mean(ratios):.2f}, worst {max(ratios):.2f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
