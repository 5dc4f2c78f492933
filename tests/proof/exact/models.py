"""Small models for the exact tests."""

from math import inf

import numpy as np

from sparsimplex import Model


def near_tie_model(seed):
    """Small integers, so degenerate, with some moved by less than any tolerance."""
    rng = np.random.default_rng(seed)
    rows, cols = rng.integers(0, 7), rng.integers(0, 8)

    def nudged(values):
        nudges = rng.choice([0, 0, 1e-15, -1e-15, 1e-11, -1e-11, 1e-40], np.shape(values))
        return values + nudges

    def bounds(centre):
        lower = nudged(centre - rng.choice([0, 0, 0, 1, inf], len(centre)))
        upper = nudged(centre + rng.choice([0, 0, 1, inf, inf], len(centre)))
        return lower, np.maximum(lower, upper)

    A = rng.integers(-2, 3, (rows, cols)) * (rng.random((rows, cols)) < 0.7)
    x = rng.integers(-1, 2, cols)
    c = nudged(rng.integers(-1, 2, rows) @ A + rng.choice([0, 0, 0, 1, -1], cols))
    activity = A @ x + (seed % 5 == 0) * rng.integers(-2, 3, rows)
    matrix = nudged(A) if seed % 3 == 0 else A
    return Model(c, matrix, *bounds(activity), *bounds(x), maximize=seed % 2 == 1, offset=0.1)


def dense_model(size):
    """Its basis is dense, and the exact solution has about 60 bits for each row."""
    rng = np.random.default_rng(0)
    return Model(np.ones(size), rng.random((size, size)), 1.0, 1.0, -inf, inf)
