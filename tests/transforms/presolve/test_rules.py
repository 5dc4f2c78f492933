"""Each rule, by the optimality conditions after postsolve, with no repair to hide behind."""

import numpy as np
import pytest
import scipy.sparse as sp

from sparsimplex import BasisStatus, Model, solve, verify
from tests.random_models import random_model
from tests.restated import in_units
from tests.transforms.restored import assert_restored

INF = np.inf


class Core:
    """A dense boxed model that presolve cannot reduce, to which a test adds what its rule finds."""

    def __init__(self, seed):
        self.rng = rng = np.random.default_rng(seed)
        self.A, self.c, self.x = self.entries((5, 8)), rng.normal(size=8), rng.uniform(1, 2, 8)
        self.rows = [(centre - 1, centre + 1) for centre in self.A @ self.x]
        self.cols = [(0, 3)] * 8

    def entries(self, shape=None):
        return self.rng.uniform(0.5, 2, shape) * self.rng.choice([-1, 1], shape)

    def add_row(self, entries, below, above):
        """Bounds at those distances from the feasible point."""
        self.A = np.vstack((self.A, np.r_[entries, np.zeros(len(self.c) - len(entries))]))
        self.rows.append((self.A[-1] @ self.x - below, self.A[-1] @ self.x + above))

    def add_col(self, entries, lower, upper, cost=None):
        """The feasible point has the column at zero."""
        self.A = np.column_stack((self.A, np.r_[entries, np.zeros(len(self.A) - len(entries))]))
        self.c = np.r_[self.c, self.rng.normal() if cost is None else cost]
        self.x = np.r_[self.x, 0]
        self.cols.append((lower, upper))

    def model(self):
        return Model(self.c, self.A, *np.transpose(self.rows), *np.transpose(self.cols))


def empty_and_redundant_rows(core):
    core.add_row([], 0, 1)
    core.add_row(core.entries(8), 100, INF)


def forcing_row(core):
    entries = core.entries(3)
    for entry in entries:
        core.add_col(core.entries(5), *((0, 2) if entry > 0 else (-2, 0)))
    sign = core.rng.choice([-1, 1])
    core.add_row(np.r_[np.zeros(8), sign * entries], *((INF, 0) if sign > 0 else (0, INF)))


def singleton_row(core):
    core.add_row([core.entries()], 0.3, 0.3)


def fixed_and_empty_columns(core):
    core.add_col(core.entries(5), 0.1, 0.1)
    core.add_col([], -1, 2)
    core.add_col([], -INF, INF, cost=0)


def unopposed_column(core):
    core.add_row(core.entries(8), 0.1, INF)
    core.add_row(core.entries(8), INF, 0.1)
    core.add_col([0, 0, 0, 0, 0, -1, 2], 0, INF, cost=core.rng.choice([0, 1]))


def dominated_column(core):
    core.add_row(core.entries(8), 0, INF)
    core.add_row(core.entries(8), 0, INF)
    core.add_col([0, 0, 0, 0, 0, 1], 0, INF, cost=0.5)
    core.add_col([0, 0, 0, 0, 0, 0, 2], 0, INF, cost=0.5)
    core.add_col([0, 0, 0, 0, 0, 1, 1], 0, 9, cost=0.8)


def doubleton_equation(core):
    core.add_row(core.entries(2), 0, 0)


def free_singleton(core):
    core.add_col([core.entries()], -1000, 1000)


def implied_free_column(core):
    core.add_col(core.entries(3), -1000, 1000)
    core.add_row(core.entries(9), 0, 0)


def slack_column(core):
    core.add_col([core.entries()], -0.2, 0.3, cost=0)
    core.add_row(core.entries(8), 0, 0)
    core.add_col([0, 0, 0, 0, 0, core.entries()], -1, 1, cost=0)


def tight_row(core):
    core.add_row(core.entries(8), INF, 0.5)
    core.add_row(core.entries(8), 0.5, INF)
    core.add_col([0, 0, 0, 0, 0, 1, 2], 0, INF, cost=core.rng.choice([0, -1]))


def parallel_rows(core):
    core.add_row(core.A[0] * core.rng.choice([-2, 4]), *core.rng.uniform(0, 6, 2))


def parallel_columns(core):
    ratio = core.rng.choice([-2, 0.5])
    core.add_col(ratio * core.A[:, 0], -0.5, 1, cost=ratio * core.c[0])


def dearer_parallel_column(core):
    core.cols[0] = (0, INF)
    core.add_col(2 * core.A[:, 0], 0, 1, cost=2 * core.c[0] + 1)


@pytest.mark.parametrize(
    ("addition", "rule"),
    [
        (empty_and_redundant_rows, "decided_rows"),
        (forcing_row, "decided_rows"),
        (singleton_row, "singleton_rows"),
        (fixed_and_empty_columns, "fixed_columns"),
        (unopposed_column, "fixed_columns"),
        (dominated_column, "dominated_columns"),
        (doubleton_equation, "doubleton_equations"),
        (free_singleton, "free_singletons"),
        (implied_free_column, "substitutions"),
        (slack_column, "slack_columns"),
        (tight_row, "tight_rows"),
        (parallel_rows, "parallel_rows"),
        (parallel_columns, "parallel_columns"),
        (dearer_parallel_column, "parallel_columns"),
    ],
)
def test_rule(addition, rule):
    for seed in range(40):
        core = Core(seed)
        assert not any(solve(core.model()).stats["presolve"].values())
        addition(core)
        result = solve(core.model())
        assert result.stats["presolve"][rule] > 0, seed
        assert_restored(core.model(), result)


def test_rules_in_any_combination():
    used = set()
    for seed in range(1500):
        model = random_model(seed)
        result = solve(model)
        if result.status == "optimal":
            assert_restored(model, result)
            used |= {rule for rule, count in result.stats["presolve"].items() if count}
    assert used == set(result.stats["presolve"])


def slacks_of_one_long_row(size):
    c = np.r_[1, np.zeros(size - 1)]
    return Model(c, np.linspace(1, 2, size)[None], size / 3, size / 3, 0, 1), "slack_columns"


def singletons_of_one_long_column(size):
    return Model([1], np.ones((size, 1)), np.arange(size)), "singleton_rows"


def chain_of_balances(size):
    """Substituting the stocks one by one would pile all the flows into one row."""
    step = sp.identity(size) - sp.eye(size, k=-1)
    A = sp.bmat([[step, -sp.identity(size)], [None, abs(step)]])
    c = np.r_[np.zeros(size - 1), 1, -np.linspace(1.5, 3, size)]
    rows = np.repeat([[0, -INF], [INF, 1.5]], size, axis=1)
    lower, upper = np.repeat([[-INF, 0], [INF, 1]], size, axis=1)
    lower[size - 1], upper[size - 1] = 0, size
    return Model(c, A, *rows, lower, upper), "substitutions"


@pytest.mark.parametrize(
    "build", [slacks_of_one_long_row, singletons_of_one_long_column, chain_of_balances]
)
def test_presolve_stops_short_of_quadratic_work(build):
    model, rule = build(10_000)
    result = solve(model, method="dual")
    assert 0 < result.stats["presolve"][rule] < 5000
    assert verify(model, result).ok


def test_a_stopped_solve_rests_no_variable_on_a_missing_bound():
    for seed in range(4000):
        model = random_model(seed)
        basis = solve(model, iteration_limit=seed % 2).basis
        status = np.r_[basis.col_status, basis.row_status]
        lower = np.r_[model.col_lower, model.row_lower][status == BasisStatus.LOWER]
        upper = np.r_[model.col_upper, model.row_upper][status == BasisStatus.UPPER]
        assert np.isfinite(np.r_[lower, upper]).all(), seed


@pytest.mark.parametrize(
    ("model", "x"),
    [
        (Model([1e12], [[-8e11]], row_upper=20), [0]),
        (Model([1e12, 1], [[-8e11, 1]], row_upper=20, col_upper=[INF, 1]), [0, 0]),
        (Model([1, 0], [[1, -1]], -1e-11, -1e-11, 0, INF), [0, 1e-11]),
        (Model([1, 0], [[1, 1]], 0, 0, [0, -1], [1e15, 1e-3]), [0, 0]),
        (Model([-1, -1], [[1, 2]], row_upper=1e-11), [1e-11, 0]),
        (Model([1, 0], [[1, 1]], 1e13 + 0.5, INF, [0, 1e13], [1, 1e13]), [0.5, 1e13]),
    ],
)
def test_no_rule_moves_a_bound_however_slightly(model, x):
    result = solve(model)
    assert result.x.tolist() == x
    assert verify(model, result).message == ""
    assert result.stats["repairs"] == 0 or abs(result.x).max() > 1e7


@pytest.mark.parametrize("unit", [2.0**-36, 2.0**20])
def test_the_rules_apply_alike_in_any_units(unit):
    for seed in range(600):
        model = random_model(seed)
        result, restated = solve(model), solve(in_units(model, bound=unit)[0])
        assert restated.stats["presolve"] == result.stats["presolve"], seed
        assert restated.status == result.status, seed
