"""The same problem in other units, and with its objective fixed at its optimum."""

import numpy as np

from sparsimplex import Model, Solver, solve
from tests.random_models import transformed


def in_units(model, cost=1.0, bound=1.0):
    """The copy, and the factor by which its objective exceeds the model's."""
    bounds = model.row_lower, model.row_upper, model.col_lower, model.col_upper
    scaled = [bound * side for side in bounds]
    offset = cost * bound * model.offset
    return Model(
        cost * model.c, model.A, *scaled, maximize=model.maximize, offset=offset
    ), cost * bound


def with_lines_scaled(model, reach, seed=0):
    """Each row and column times a random power of ten."""
    rng = np.random.default_rng(seed)
    scales = (10.0 ** rng.integers(-reach, reach + 1, size) for size in model.shape)
    return transformed(model, *map(np.arange, model.shape), *scales), 1.0


def restatements(model, seed=0):
    """Ten ways: the name, the copy, and the factor on its objective."""
    for factor in (1e9, 1e6, 1e-6, 1e-9):
        yield f"costs × {factor:g}", *in_units(model, cost=factor)
    for factor in (1e3, 1e6, 1e9, 1e-6):
        yield f"bounds × {factor:g}", *in_units(model, bound=factor)
    for reach in (3, 5):
        yield f"lines × 1e±{reach}", *with_lines_scaled(model, reach, seed)


def solves_with_objective_fixed(model, second_costs=None):
    """Makes the objective an equation at its computed optimum, and solves warm and cold."""
    solver = Solver(model)
    level = solver.solve().objective - model.offset
    solver.add_rows(model.c, level, level)
    if second_costs is not None:
        solver.set_costs(np.arange(len(model.c)), second_costs)
    yield "warm", solver.model, solver.solve()
    yield "cold", solver.model, solve(solver.model)
