"""What a solve keeps of the one before. Refinement would hide a wrong factor."""

import numpy as np
import pytest

from sparsimplex import BasisStatus, Model, Solver, solve, verify
from sparsimplex.generators import generate
from tests.optional import require_package


def edit(solver, kind, last, rng):
    model, x = solver.model, last.x
    basic = rng.permutation(
        np.flatnonzero((last.basis.col_status == BasisStatus.BASIC) & (x > 1e-3))
    )
    col, rows = basic[0], model.A[:, [basic[0]]].nonzero()[0]
    if kind == "row":
        solver.add_rows(dict.fromkeys(basic[:5].tolist(), 1), upper=0.999 * x[basic[:5]].sum())
    elif kind == "column":
        solver.add_cols(model.c[col] + 0.1, model.A[:, [col]], upper=0.01 * x[col])
    elif kind == "entry":
        solver.set_coefficients(rows[0], col, 1.01 * model.A[rows[0], col])
    elif kind == "new entry":
        solver.set_coefficients(rng.integers(model.shape[0]), col, 0.001)
    elif kind == "deletion":
        solver.delete_rows(model.shape[0] - 1)
    else:
        solver.set_col_bounds(col, upper=rng.choice([0.99, 100]) * x[col])


@pytest.mark.parametrize("kind", ["row", "column", "entry", "new entry"])
def test_the_factors_outlast_an_edit_of_the_matrix(kind):
    solver, rng = Solver(generate("planning", 0.5)), np.random.default_rng(0)
    results = [solver.solve()]
    for _ in range(8):
        edit(solver, kind, results[-1], rng)
        results.append(solver.solve())
    assert results[-1].objective == pytest.approx(solve(solver.model).objective, rel=1e-10)
    assert sum(result.stats["factorizations"] for result in results[2:]) <= 1
    assert all(len(result.stats["decisions"]) == 1 for result in results[1:])


@pytest.mark.parametrize("seed", range(4))
def test_a_long_run_of_edits_agrees_with_cold_solves(seed):
    solver, rng = Solver(generate("planning", 0.1, seed)), np.random.default_rng(seed)
    last = solver.solve()
    kinds = ["row", "row", "column", "entry", "new entry", "bound"]
    for step in range(60):
        for kind in rng.choice(kinds, rng.choice([1, 2, 9])):
            edit(solver, kind, last, rng)
        if step % 20 == 19:
            edit(solver, "deletion", last, rng)
        hot, cold = solver.solve(), solve(solver.model)
        assert (hot.status, hot.objective) == (cold.status, pytest.approx(cold.objective, rel=1e-9))
        assert verify(solver.model, hot).message == ""
        last = hot if hot.status == "optimal" else last


def test_entries_of_another_size_get_new_units():
    solver = Solver(Model([1, 1], [[1, 2], [3, 1]], row_lower=1), presolve=False)
    solver.solve()
    solver.set_coefficients([0, 1], 0, [1e-12, 3e-12])
    solver.set_costs(0, 1e-12)
    result = solver.solve()
    assert (result.objective, len(result.stats["decisions"])) == (pytest.approx(0.6), 1)


def test_a_reopened_column_that_gains_nothing_ends_at_a_vertex():
    solver = Solver(Model([1, 0], [[1, 0], [0, 1]], 1, [9, 9], [0, 2], [9, 2]), presolve=False)
    solver.solve()
    solver.set_col_bounds(1, -1000, 1000)
    result = solver.solve()
    assert (result.x.tolist(), result.basis.col_status[1]) == ([1, 9], BasisStatus.BASIC)


def test_undoing_a_lethal_knock_out_takes_few_pivots():
    require_package("cobra")
    from benchmarks.loop_models import metabolism

    model, genes = metabolism()
    solver, pivots = Solver(model), []
    growth = solver.solve().objective
    for cols in genes[:60]:
        solver.set_col_bounds(cols, 0, 0)
        lethal = solver.solve().objective > -1e-6
        solver.set_col_bounds(cols, model.col_lower[cols], model.col_upper[cols])
        restored = solver.solve()
        assert restored.objective == pytest.approx(growth)
        pivots += [restored.iterations] * lethal
    assert len(pivots) > 5
    assert max(pivots) < 200


def test_a_loop_with_an_earlier_objective_fixed_stays_out_of_fractions():
    """Rounding moves these optima by less than the tolerance, but in their ninth digit."""
    require_package("cobra")
    from benchmarks.loop_models import metabolism

    model, _ = metabolism()
    solver, growth = Solver(model), int(model.c.argmin())
    solver.set_col_bounds(growth, lower=-solver.solve().objective)
    for col in range(60):
        solver.set_objective({col: -1.0})
        result = solver.solve()
        assert (verify(solver.model, result).message, "exact" in result.stats) == ("", False), col
