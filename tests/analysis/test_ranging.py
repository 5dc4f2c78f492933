from dataclasses import replace
from math import inf

import highspy
import numpy as np
import pytest
from numpy.testing import assert_allclose

from sparsimplex import BasisStatus, Model, Solver, Vertex, ranging, read, solve
from sparsimplex.analysis import ranging as ranging_module
from tests.random_models import random_model, transformed
from tests.shared_models import references

# The figures are those of Hillier and Lieberman's Wyndor Glass example.
WORKSHOP = Model(
    [3, 5],
    [[1, 0], [0, 2], [3, 2]],
    row_upper=[4, 12, 18],
    maximize=True,
    row_names=["saw", "lathe", "bench"],
    col_names=["doors", "windows"],
)


def test_a_model_small_enough_to_range_on_paper():
    ranges = ranging(WORKSHOP, solve(WORKSHOP))
    assert ranges.cost_range("doors") == pytest.approx((0, 7.5))
    assert ranges.cost_range("windows") == pytest.approx((2, inf))
    assert ranges.rhs_range("saw") == pytest.approx((2, inf))
    assert ranges.rhs_range("lathe") == pytest.approx((6, 18))
    assert ranges.rhs_range("bench") == pytest.approx((12, 24))
    assert ranges.rhs.tolist() == [4, 12, 18]
    assert repr(ranges) == "<Ranging: 2 costs, 3 right-hand sides>"
    with pytest.raises(KeyError, match="no row named 'doors'"):
        ranges.rhs_range("doors")


def probes(lower, centre, upper):
    """Values just inside and just outside of an interval, and which they are."""
    assert lower <= centre <= upper
    for end, sign in (lower, -1), (upper, 1):
        if abs(end) == inf:
            yield centre + sign * 1e3, True
        else:
            yield end - 1e-3 * (end - centre), True
            yield end + sign * 1e-3 * (1 + abs(end)), False


def is_optimal_basis(model, basis):
    """By a solve that may not pivot. It could still move a variable to its other bound."""
    if solve(model, basis=basis, iteration_limit=0).status != "optimal":
        return False
    vertex = Vertex(model, basis)
    return vertex.is_feasible and vertex.is_dual_feasible


def test_the_basis_is_optimal_just_inside_and_not_just_outside():
    outcomes = []
    for seed in range(70):
        model = random_model(seed, largest=6)
        if (result := solve(model)).status != "optimal":
            continue
        ranges, edited = ranging(model, result), []
        for j, cost in enumerate(model.c):
            for value, inside in probes(ranges.cost_lower[j], cost, ranges.cost_upper[j]):
                solver = Solver(model)
                solver.set_costs(j, value)
                edited.append((solver.model, inside))
        for i in np.flatnonzero(np.isfinite(ranges.rhs)):
            bounds = np.array([model.row_lower[i], model.row_upper[i]])
            for value, inside in probes(ranges.rhs_lower[i], ranges.rhs[i], ranges.rhs_upper[i]):
                solver = Solver(model)
                solver.set_row_bounds(i, *np.where(bounds == ranges.rhs[i], value, bounds))
                edited.append((solver.model, inside))
        for other, inside in edited:
            assert is_optimal_basis(other, result.basis) == inside, seed
            outcomes.append(inside)
    assert min(outcomes.count(True), outcomes.count(False)) > 100


def highs_ranging(model, basis):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    A, (rows, cols) = model.A, model.shape
    highs.addRows(rows, model.row_lower, model.row_upper, 0, [], [], [])
    bounds = model.col_lower, model.col_upper
    highs.addCols(cols, model.c, *bounds, A.nnz, A.indptr[:-1], A.indices, A.data)
    start = highspy.HighsBasis()
    start.col_status = [highspy.HighsBasisStatus(int(status)) for status in basis.col_status]
    start.row_status = [highspy.HighsBasisStatus(int(status)) for status in basis.row_status]
    highs.setBasis(start)
    highs.run()
    assert highs.getInfo().simplex_iteration_count == 0
    return highs.getRanging()[1]


@pytest.mark.parametrize("row", references("netlib", keep=lambda row: int(row["nonzeros"]) < 900))
def test_against_highs_on_the_same_basis(row):
    """HiGHS asks another question of basic rows, and lets the bounds of a ranged row cross."""
    model = read(row["path"])
    result = solve(model)
    ours, theirs = ranging(model, result), highs_ranging(model, result.basis)
    cols = np.flatnonzero(model.col_lower < model.col_upper)
    width = model.row_upper - model.row_lower
    rows = (result.basis.row_status != BasisStatus.BASIC) & np.isin(width, (0, inf))
    for mine, other, indices in [
        (ours.cost_lower, theirs.col_cost_dn, cols),
        (ours.cost_upper, theirs.col_cost_up, cols),
        (ours.rhs_lower, theirs.row_bound_dn, rows),
        (ours.rhs_upper, theirs.row_bound_up, rows),
    ]:
        assert_allclose(mine[indices], np.array(other.value_)[indices], rtol=1e-6, atol=1e-6)


def test_neither_units_nor_the_size_of_a_block_change_the_intervals(monkeypatch):
    rng = np.random.default_rng(0)
    model = Model(-rng.random(12), rng.random((7, 12)), row_upper=1 + rng.random(7))
    plain = ranging(model, solve(model))
    row_scale, col_scale = 10.0 ** rng.integers(-7, 8, 7), 10.0 ** rng.integers(-3, 4, 12)
    scaled_model = transformed(model, np.arange(7), np.arange(12), row_scale, col_scale)
    monkeypatch.setattr(ranging_module, "BLOCK_ENTRIES", 25)
    scaled = ranging(scaled_model, solve(scaled_model, basis=solve(model).basis))
    assert_allclose(scaled.cost_lower, plain.cost_lower * col_scale)
    assert_allclose(scaled.cost_upper, plain.cost_upper * col_scale)
    assert_allclose(scaled.rhs_lower, plain.rhs_lower * row_scale)
    assert_allclose(scaled.rhs_upper, plain.rhs_upper * row_scale)


def test_a_free_row_has_no_right_hand_side():
    model = Model([1], [[1]])
    ranges = ranging(model, solve(model))
    assert (ranges.rhs[0], ranges.rhs_lower[0], ranges.rhs_upper[0]) == (inf, -inf, inf)


def test_only_an_optimum_of_this_model_is_ranged():
    result = solve(WORKSHOP)
    infeasible = Model([1], [[1]], row_upper=-1)
    for model, given, cause in [
        (infeasible, solve(infeasible), "this one is infeasible"),
        (infeasible, result, "basis is for 3 rows"),
        (Model([3, 5], WORKSHOP.A, row_upper=1), result, "not an optimum of this model"),
        (WORKSHOP, replace(result, basis=None), "with a basis"),
        (WORKSHOP, result.basis, "result must be a Result"),
    ]:
        with pytest.raises(ValueError, match=cause):
            ranging(model, given)
