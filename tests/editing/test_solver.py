import threading
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule
from scipy import sparse

from sparsimplex import Basis, Model, Solver, solve, verify
from sparsimplex.generators import generate
from tests.random_models import SETTINGS, random_bounds, random_model

SEEDS = st.integers(0, 10**6)


class Edits(RuleBasedStateMachine):
    """Makes every edit both in a `Solver` and in dense arrays, which are then solved cold."""

    @initialize(seed=SEEDS, options=st.sampled_from([{}, {}, {}, *SETTINGS]))
    def start(self, seed, options):
        model = random_model(seed, largest=8)
        self.stop_at = None
        self.solver = Solver(model, callback=lambda now: now.iteration == self.stop_at, **options)
        self.A, self.c = model.A.toarray(), model.c.copy()
        self.rows = np.column_stack((model.row_lower, model.row_upper))
        self.cols = np.column_stack((model.col_lower, model.col_upper))
        self.fixed = {"maximize": model.maximize, "offset": model.offset}

    @staticmethod
    def draw(seed, size):
        """A generator, up to two distinct indices, and bounds for them."""
        rng = np.random.default_rng(seed)
        indices = rng.permutation(size)[: rng.integers(1, 3)]
        bounds = random_bounds(rng, rng.integers(-1, 2, len(indices)), [2, 2, 3, 0.3, 1])
        return rng, indices, np.column_stack(bounds)

    @rule(seed=SEEDS)
    def set_costs(self, seed):
        rng, cols, _ = self.draw(seed, len(self.cols))
        self.c[cols] = rng.integers(-3, 4, len(cols))
        self.solver.set_costs(cols, self.c[cols])

    @rule(seed=SEEDS, of_rows=st.booleans())
    def set_bounds(self, seed, of_rows):
        table = self.rows if of_rows else self.cols
        _, indices, bounds = self.draw(seed, len(table))
        table[indices] = bounds
        (self.solver.set_row_bounds if of_rows else self.solver.set_col_bounds)(indices, *bounds.T)

    @precondition(lambda self: self.A.size)
    @rule(seed=SEEDS)
    def set_coefficients(self, seed):
        rng, rows, _ = self.draw(seed, len(self.rows))
        cols = rng.integers(len(self.cols), size=len(rows))
        self.A[rows, cols] = rng.integers(-2, 3, len(rows))
        self.solver.set_coefficients(rows, cols, self.A[rows, cols])

    @rule(seed=SEEDS)
    def add_rows(self, seed):
        rng, _, bounds = self.draw(seed, 2)
        A = rng.integers(-2, 3, (len(bounds), len(self.cols)))
        self.A, self.rows = np.vstack((self.A, A)), np.vstack((self.rows, bounds))
        self.solver.add_rows(A, *bounds.T)

    @rule(seed=SEEDS)
    def add_cols(self, seed):
        rng, _, bounds = self.draw(seed, 2)
        A, c = rng.integers(-2, 3, (len(self.rows), len(bounds))), rng.integers(-2, 3, len(bounds))
        self.A, self.cols = np.hstack((self.A, A)), np.vstack((self.cols, bounds))
        self.c = np.r_[self.c, c]
        self.solver.add_cols(c, A, *bounds.T)

    @rule(seed=SEEDS)
    def delete_rows(self, seed):
        _, rows, _ = self.draw(seed, len(self.rows))
        self.A, self.rows = np.delete(self.A, rows, 0), np.delete(self.rows, rows, 0)
        self.solver.delete_rows(rows)

    @rule(seed=SEEDS)
    def delete_cols(self, seed):
        _, cols, _ = self.draw(seed, len(self.cols))
        self.A, self.cols = np.delete(self.A, cols, 1), np.delete(self.cols, cols, 0)
        self.c = np.delete(self.c, cols)
        self.solver.delete_cols(cols)

    @rule(maximize=st.booleans(), offset=st.integers(-2, 2))
    def set_objective(self, maximize, offset):
        self.fixed = {"maximize": maximize, "offset": offset}
        self.solver.set_objective(**self.fixed)

    @rule()
    def copy(self):
        self.solver = self.solver.copy()

    @rule()
    def read_the_model(self):
        assert self.solver.model.A.toarray().tolist() == self.A.tolist()
        assert self.solver.model.nnz == np.count_nonzero(self.A)

    @rule(scale=st.booleans())
    def solve_with_other_options(self, scale):
        assert self.solver.solve(scale=scale, iteration_limit=2).iterations <= 2

    @rule(iteration=st.integers(1, 3))
    def solve_in_part(self, iteration):
        self.stop_at = iteration
        assert self.solver.solve().iterations <= iteration

    @rule()
    def solve(self):
        self.stop_at = None
        model = Model(self.c, self.A, *self.rows.T, *self.cols.T, **self.fixed)
        hot, cold = self.solver.solve(), solve(model)
        assert (hot.status, hot.objective) == (cold.status, pytest.approx(cold.objective, abs=1e-8))
        assert verify(model, hot).message == ""

    def teardown(self):
        if hasattr(self, "solver"):
            self.solve()


TestEdits = Edits.TestCase
TestEdits.settings = settings(
    max_examples=200, stateful_step_count=30, deadline=None, derandomize=True, database=None
)


def test_a_hot_solve_keeps_its_factors_and_takes_few_pivots():
    model = generate("planning", 0.5)
    solver = Solver(model)
    first = solver.solve()
    assert solver.solve().iterations == 0
    col = int(first.x.argmax())
    solver.set_col_bounds(col, 0, 0.98 * first.x[col])
    second = solver.solve()
    assert second.objective == pytest.approx(solve(solver.model).objective)
    assert 0 < second.iterations < first.iterations / 10
    assert (second.stats["factorizations"], second.stats["primal_iterations"]) == (0, 0)
    solver.set_costs(range(20), 0)
    third = solver.solve()
    assert third.iterations == third.stats["primal_iterations"] > 0
    assert model.col_upper[col] != solver.model.col_upper[col]


def test_limits_count_for_each_solve():
    model = generate("planning", 0.3)
    solver = Solver(model, iteration_limit=60)
    results = [solver.solve() for _ in range(30)]
    assert [(each.status, each.iterations) for each in results[:2]] == [("iteration_limit", 60)] * 2
    assert results[-1].objective == pytest.approx(solve(model).objective)


def test_a_hot_solve_can_be_exact():
    solver = Solver(Model([1, 1], [[3, 1]], 1), exact=True)
    assert solver.solve().exact_objective == Fraction(1, 3)
    solver.set_row_bounds(0, 0.1, np.inf)
    assert solver.solve().exact_objective == Fraction(1, 30)


def test_names_follow_the_edits():
    solver = Solver(Model([1, 1], np.eye(2), 1, row_names=["a", "R2"]))
    solver.add_rows([1, 1], 3)
    solver.add_cols(1, [0, 0, 2], names=["extra"])
    solver.delete_rows(0)
    assert solver.model.row_names == ("R2", "R3")
    assert solver.model.col_names == ("C0", "C1", "extra")
    assert solver.solve().value("extra") == pytest.approx(1)


def broken_row():
    row = sparse.csr_array([[1.0, 2.0]])
    row.indices[1] = 7
    return row


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda solver: solver.set_costs([0, 2], 1), r"cols\[1\] is 2"),
        (lambda solver: solver.set_costs(-1, 1), r"cols\[0\] is -1"),
        (lambda solver: solver.set_costs(0.5, 1), "integer"),
        (lambda solver: solver.set_costs([1, 1], [1, 2]), r"cols\[1\] repeats cols\[0\]"),
        (lambda solver: solver.set_col_bounds([0, 1], 5, [6, np.nan]), r"upper\[1\] is nan"),
        (lambda solver: solver.set_coefficients(0, [0, 1], [1, np.inf]), r"values\[1\] is inf"),
        (lambda solver: solver.add_rows([[1, 2, 3]], 0, 1), "A has 3 columns"),
        (lambda solver: solver.add_rows([1, 2], 0, 1, names=["need"]), "has already"),
        (lambda solver: solver.add_cols([1, 2], [[1]]), "c has shape"),
        (lambda solver: solver.set_row_bounds("want", 1), "'want'; the model has no such name"),
        (lambda solver: solver.set_col_bounds(0, 0, None), "a missing bound is -inf or inf"),
        (lambda solver: solver.set_costs([True], 1), "mask of length 1; expected 2"),
        (lambda solver: solver.set_costs(True, 1), "integer"),
        (lambda solver: solver.set_costs(2**40, 1), "must be 0 to 1"),
        (lambda solver: solver.set_costs(slice("a"), 1), "slice"),
        (lambda solver: solver.set_coefficients([0, 0], 1, 2), "repeats"),
        (lambda solver: solver.set_coefficients([0], [0, 1], 2), "pair up"),
        (lambda solver: solver.set_objective([1, 2], maximize=1), "True or False"),
        (lambda solver: solver.add_rows({5: 1.0}), r"keys of A\[0\] is 5"),
        (lambda solver: solver.add_rows(np.array([1.0, np.nan])), r"A\[1\] is nan"),
        (lambda solver: solver.add_rows(broken_row()), "not a valid sparse matrix"),
        (lambda solver: solver.solve(basis=Basis([1], [0])), "basis is for 1 rows and 1 columns"),
        (lambda solver: solver.delete_rows([0, 1]), r"rows\[1\] is 1"),
    ],
)
def test_a_refused_edit_changes_nothing(edit, message):
    model = Model([1, 2], [[1, 1]], 1, row_names=["need"])
    solver = Solver(model, presolve=False)
    solver.solve()
    with pytest.raises(ValueError, match=message):
        edit(solver)
    assert solver.model is model
    result = solver.solve()
    assert (result.objective, result.iterations) == (1, 0)


def test_one_solver_refuses_a_second_thread_while_others_run():
    inside, go_on = threading.Event(), threading.Event()

    def hold(_):
        inside.set()
        go_on.wait(30)

    model = generate("transport", 0.2)
    solver = Solver(model, callback=hold)
    with ThreadPoolExecutor(1) as pool:
        running = pool.submit(solver.solve)
        assert inside.wait(30)
        try:
            for call in (solver.solve, lambda: solver.delete_rows(0)):
                with pytest.raises(RuntimeError, match="in use"):
                    call()
            separate = Solver(model).solve()
        finally:
            go_on.set()
        assert running.result().objective == separate.objective
