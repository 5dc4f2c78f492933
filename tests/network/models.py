"""Seeded networks with every kind of arc and row, and their duals."""

import numpy as np
from scipy.sparse import csc_array

from sparsimplex import Model
from tests.random_models import random_bounds, transformed


def incidence(tail, head, nodes):
    """Node number `nodes` is the outside, which has no row."""
    arcs = np.arange(len(tail))
    entries = np.repeat([1.0, -1.0], len(tail)), (np.r_[tail, head], np.r_[arcs, arcs])
    return csc_array(entries, shape=(nodes + 1, len(tail)))[:nodes]


def random_network(seed, largest=12):
    """Degenerate, mostly feasible, and mostly bounded. Its data are whole, decimal or real."""
    rng = np.random.default_rng(seed)
    nodes = rng.integers(1, largest + 1)
    arcs = rng.integers(1, 5 * nodes + 1)
    A = incidence(*rng.integers(nodes + rng.integers(2), size=(2, arcs)), nodes)
    flow_unit, cost_unit = rng.choice([1.0, 0.1, np.pi], 2)
    x = rng.choice([0, 0, 0, 1, 2, -1], arcs).astype(float)
    col_lower, col_upper = random_bounds(rng, x, rng.random(5) * [4, 1, 4, 0.5, 0.5])
    miss = rng.integers(-3, 4, nodes) * (rng.random() < 0.3)
    kinds = rng.random(5) * [2, 2, 1, 3, 0.3] if rng.random() < 0.6 else [0, 0, 0, 1, 0]
    row_lower, row_upper = random_bounds(rng, A @ x + miss, kinds)
    c = rng.integers(-3, 4, arcs) + rng.random(arcs) * (rng.random() < 0.3)
    if rng.random() < 0.7:
        y = rng.integers(-2, 3, nodes)
        y = y * np.isfinite(np.where(y > 0, row_lower, row_upper))
        c = A.T @ y + c * np.isfinite(np.where(c > 0, col_lower, col_upper))
    sign = rng.choice([1, 1, -1])
    bounds = (flow_unit * bound for bound in (row_lower, row_upper, col_lower, col_upper))
    return Model(sign * cost_unit * c, A, *bounds, maximize=bool(sign < 0), offset=float(seed % 3))


def disguised(model, seed):
    """Shuffled, with rows of either sign that are scaled by up to 1e±3."""
    rng = np.random.default_rng(seed)
    rows, cols = model.shape
    scales = 10.0 ** rng.uniform(-3, 3, rows)
    model = transformed(model, rng.permutation(rows), rng.permutation(cols), scales)
    kept = rng.random(rows) < 0.5
    return model.replace(
        A=model.A.multiply(np.where(kept, 1.0, -1.0)[:, None]),
        row_lower=np.where(kept, model.row_lower, -model.row_upper),
        row_upper=np.where(kept, model.row_upper, -model.row_lower),
    )


def random_potentials(seed, largest=12):
    """Bounds on differences of columns: the dual of a network. It has any status."""
    rng = np.random.default_rng(seed)
    cols = rng.integers(3, largest + 1)
    rows = rng.integers(2 * cols, 5 * cols)
    A = incidence(*rng.integers(cols, size=(2, rows)), cols).T
    x = rng.integers(-3, 4, cols).astype(float)
    miss = rng.integers(-2, 3, rows) * (rng.random() < 0.2)
    row_bounds = random_bounds(rng, A @ x + miss, [3, 3, 1, 0.1, 0.1])
    col_bounds = random_bounds(rng, x, rng.random(5) ** 4)
    return Model(rng.normal(size=cols), A, *row_bounds, *col_bounds)


def planted_flow(seed, nodes, arcs):
    """A flow with real data and its least cost: the flow and the prices are complementary."""
    rng = np.random.default_rng(seed)
    tail = rng.integers(nodes, size=arcs)
    A = incidence(tail, (tail + rng.integers(1, nodes, arcs)) % nodes, nodes)
    capacity, side = rng.uniform(1, 9, arcs), rng.choice([-1, 0, 1], arcs, p=[0.2, 0.1, 0.7])
    x = capacity * np.choose(side + 1, [1.0, rng.random(arcs), 0.0])
    c = A.T @ rng.normal(size=nodes) + side * rng.random(arcs)
    return Model(c, A, A @ x, A @ x, 0.0, capacity), c @ x
