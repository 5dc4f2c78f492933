"""Loops of edits and solves. Each takes a way to open a session on a model, which it minimises,
and a size at which 1 is a usual one. It returns the optima on which all solvers must agree.
"""

from collections.abc import Callable
from functools import cache
from importlib.resources import files
from math import inf
from typing import Any

import numpy as np
from scipy import sparse

from sparsimplex import Model

Opener = Callable[[Model], Any]
Optima = list[float | None]

# The loops that generate rows or columns stop at this relative gap.
GAP = 1e-6


def indices(*given: Any) -> Any:
    return np.array(given, np.int32).ravel()


@cache
def metabolism(name: str = "iJO1366") -> tuple[Model, list[Any]]:
    """A model that COBRApy ships, and for each gene the reactions that need it."""
    import cobra

    cell = cobra.io.read_sbml_model(str(files("cobra") / "data" / f"{name}.xml.gz"))
    reactions, index = cell.reactions, cell.reactions.index
    costs = [-reaction.objective_coefficient for reaction in reactions]
    A = cobra.util.create_stoichiometric_matrix(cell, "lil")
    lower, upper = np.array([reaction.bounds for reaction in reactions]).T
    needing = [
        indices(sorted(index(r) for r in gene.reactions if not r.gpr.eval({gene.id})))
        for gene in cell.genes
    ]
    return Model(costs, A, 0.0, 0.0, lower, upper), [cols for cols in needing if len(cols)]


def flux_variability(open_session: Opener, size: float) -> Optima:
    """The least, then the greatest, flux of each reaction at nine tenths of the best growth."""
    model, _ = metabolism()
    session, growth = open_session(model), indices(model.c.argmin())
    optima = [session.solve()]
    session.set_col_bounds(growth, np.array([-0.9 * optima[0]]), model.col_upper[growth])
    session.set_costs(growth, np.zeros(1))
    for sign in np.array([[1.0], [-1.0]]):
        for col in indices(range(int(size * model.shape[1]))).reshape(-1, 1):
            session.set_costs(col, sign)
            optima.append(session.solve())
            session.set_costs(col, 0.0 * sign)
    return optima


def knock_outs(open_session: Opener, size: float) -> Optima:
    """The growth without each gene."""
    model, genes = metabolism()
    session = open_session(model)
    optima = [session.solve()]
    for cols in genes[: int(size * len(genes))]:
        session.set_col_bounds(cols, np.zeros(len(cols)), np.zeros(len(cols)))
        optima.append(session.solve())
        session.set_col_bounds(cols, model.col_lower[cols], model.col_upper[cols])
    return optima


def kelley_cuts(open_session: Opener, size: float) -> Optima:
    """A logistic regression in 12 unknowns, by its tangents."""
    rng, unknowns = np.random.default_rng(0), 1 + int(11 * size)
    points = rng.normal(size=(200, unknowns)) + 0.1
    box = np.ones(unknowns)
    model = Model([*0 * box, 1], np.empty((0, unknowns + 1)), [], [], [*-box, 0], [*box, inf])
    session, x, best, bound = open_session(model), 0 * box, inf, 0.0
    while best - bound > GAP * bound:
        loss = np.logaddexp(0.0, -points @ x).mean()
        slope = -(points / (1.0 + np.exp(points @ x))[:, None]).mean(axis=0)
        session.add_row(np.append(-slope, 1.0), loss - slope @ x, inf)
        best, bound = min(best, loss), session.solve()
        x = session.x()[:-1]
    return [bound]


def cutting_stock(open_session: Opener, size: float) -> Optima:
    """Column generation for 100 widths."""
    rng, roll = np.random.default_rng(0), 1000
    widths = rng.choice(np.arange(100, 600), int(100 * size), replace=False)
    session = open_session(Model(1.0, np.diag(roll // widths), rng.integers(5, 100, len(widths))))
    while True:
        rolls, prices = session.solve(), session.duals()
        pattern = _best_pattern(widths, prices, roll)
        if prices @ pattern <= 1.0 + GAP:
            return [rolls]
        session.add_col(1.0, pattern)


def _best_pattern(widths: Any, prices: Any, roll: int) -> Any:
    """No width is shorter than a stretch, so a whole stretch of lengths is settled at once."""
    worth, last, stretch = np.zeros(roll + 1), np.zeros(roll + 1, int), widths.min()
    for first in range(stretch, roll + 1, stretch):
        rest = np.arange(first, min(first + stretch, roll + 1))[:, None] - widths
        offers = np.where(rest >= 0, worth[rest] + prices, -1.0)
        worth[first : first + stretch] = offers.max(axis=1)
        last[first : first + stretch] = offers.argmax(axis=1)
    pattern = np.zeros(len(widths))
    while roll >= stretch:
        pattern[last[roll]] += 1
        roll -= widths[last[roll]]
    return pattern


def data_envelopment(open_session: Opener, size: float) -> Optima:
    """The efficiency of each of 1,000 units, with five inputs and three outputs."""
    rng, units = np.random.default_rng(0), int(1000 * size)
    inputs = rng.lognormal(3.0, 0.5, (5, units))
    outputs = np.exp(np.log(inputs).mean(axis=0)) * rng.lognormal(0.0, 0.3, (3, units))
    A = np.block([[-inputs[:, :1], inputs], [np.zeros((3, 1)), outputs]])
    session = open_session(
        Model(np.arange(units + 1) == 0, A, [-inf] * 5 + [0] * 3, [0] * 5 + [inf] * 3)
    )
    input_rows, output_rows, none = indices(range(5)), indices(range(5, 8)), np.full(3, inf)
    optima = []
    for used, made in zip(-inputs.T.copy(), outputs.T.copy(), strict=True):
        session.set_column(0, input_rows, used)
        session.set_row_bounds(output_rows, made, none)
        optima.append(session.solve())
    return optima


def benders_subproblems(open_session: Opener, size: float) -> Optima:
    """Transport from 25 plants to 60 towns, under 50 demands for each of 20 plans of capacity."""
    rng, plants, towns = np.random.default_rng(0), 25, 60
    places = rng.random((plants + towns, 2))
    distance = np.linalg.norm(places[:plants, None] - places[plants:], axis=2)
    sent = sparse.kron(sparse.eye(plants), np.ones((1, towns)))
    got = sparse.kron(np.ones((1, plants)), sparse.eye(towns))
    A = sparse.bmat([[sent, None], [got, sparse.eye(towns)]])  # the last columns are shortages
    session = open_session(Model([*distance.ravel(), *[3.0] * towns], A, 0.0, 0.0))
    demands = rng.uniform(10, 30, towns) * rng.lognormal(0.0, 0.2, (50, towns))
    plant_rows, town_rows = indices(range(plants)), indices(range(plants, plants + towns))
    optima = []
    for capacity in rng.uniform(20, 80, (max(int(20 * size), 1), plants)):
        session.set_row_bounds(plant_rows, np.full(plants, -inf), capacity)
        for demand in demands:
            session.set_row_bounds(town_rows, demand, demand)
            optima.append(session.solve())
            session.duals()
    return optima


LOOPS = {
    loop.__name__: loop
    for loop in (
        flux_variability,
        knock_outs,
        kelley_cuts,
        cutting_stock,
        data_envelopment,
        benders_subproblems,
    )
}
