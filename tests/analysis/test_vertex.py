import pickle
from math import inf

import numpy as np
import pytest
from numpy.linalg import LinAlgError
from numpy.testing import assert_allclose

from sparsimplex import Basis, Model, Vertex, read, solve
from tests.random_models import badly_scaled, highs_answer, random_model
from tests.shared_models import references


def standard(c, A, b):
    return Model(c, A, b, b)


def close(actual, expected):
    assert_allclose(actual, expected, rtol=1e-9, atol=1e-9)


def full_matrix(model):
    return np.hstack((model.A.toarray(), -np.eye(model.shape[0])))


def all_reduced_costs(vertex):
    return np.concatenate((vertex.reduced_costs, vertex.duals))


def random_basis(model, rng):
    matrix, basic = full_matrix(model), []
    for j in rng.permutation(matrix.shape[1]):
        if len(matrix) and np.linalg.matrix_rank(matrix[:, [*basic, j]]) > len(basic):
            basic.append(j)
    return basic


def test_a_basic_direction_and_its_reduced_cost():
    c = np.array([2.0, 7.0, 11.0, 5.0])
    vertex = Vertex(standard(c, [[1, 1, 1, 1], [2, 0, 3, 4]], [2, 2]), {0, 1})
    assert vertex.x.tolist() == [1, 1, 0, 0]
    assert vertex.direction(2).tolist() == [-1.5, 0.5, 1, 0]
    assert vertex.reduced_costs[2] == -3 * c[0] / 2 + c[1] / 2 + c[2]
    assert vertex.step(2) == pytest.approx((2 / 3, 0, 1))
    assert vertex.is_feasible
    assert not vertex.is_degenerate


def test_an_optimal_point_may_have_a_negative_reduced_cost():
    model = standard([3, -2, 0, 0], [[-3, 3, 1, 0], [-1, 2, 0, 1]], [6, 0])
    vertex = Vertex(model, [2, 3])
    assert vertex.is_degenerate
    assert vertex.objective == solve(model).objective
    assert vertex.reduced_costs[1] == -2
    assert not vertex.is_dual_feasible
    assert vertex.step(1) == (0, 3, 1)
    for other in Vertex(model, [1, 2]), vertex.pivot(1):
        assert other.x.tolist() == vertex.x.tolist() == [0, 0, 6, 0]
        assert other.reduced_costs.tolist() == [2, 0, 0, 1]
        assert repr(other) == "<Vertex: objective 0, optimal, degenerate>"
    assert vertex.basic.tolist() == [2, 3]
    assert vertex.pivot(1).basic.tolist() == [2, 1]


@pytest.mark.parametrize("seed", range(60))
def test_identities_of_a_random_basis(seed):
    rng = np.random.default_rng(seed)
    A, c = rng.normal(size=(4, 9)) * (rng.random((4, 9)) < 0.9), rng.normal(size=9)
    basic = rng.permutation(9)[:4]
    vertex = Vertex(standard(c, A, A[:, basic] @ rng.random(4)), basic)
    assert not vertex.reduced_costs[basic].any()
    close(c - A.T @ vertex.duals, vertex.reduced_costs)
    for q in np.setdiff1d(range(9), basic):
        d = vertex.direction(q)
        close(A @ d, 0)
        close(c @ d, vertex.reduced_costs[q])
        length, leaving, _ = vertex.step(q)
        if leaving is None:
            assert (d >= -1e-12).all()
            continue
        alpha = vertex.tableau_row(list(basic).index(leaving))
        after = vertex.pivot(q)
        close(after.x, vertex.x + length * d)
        fall = alpha / alpha[q] * vertex.reduced_costs[q]
        close(after.reduced_costs, vertex.reduced_costs - fall)
        assert after.is_feasible


@pytest.mark.parametrize("seed", range(60))
def test_any_basis_of_a_general_model_against_dense_algebra(seed):
    model = random_model(seed, largest=7)
    rows, cols = model.shape
    basic = random_basis(model, np.random.default_rng(seed))
    vertex, matrix = Vertex(model, basic), full_matrix(model)
    inverse = np.linalg.inv(matrix[:, basic])
    close(model.A @ vertex.x, vertex.row_activity)
    close(vertex.objective, model.c @ vertex.x + model.offset)
    close(vertex.duals, np.append(model.c, np.zeros(rows))[basic] @ inverse)
    for i in range(rows):
        close(vertex.inverse_row(i), inverse[i])
        close(vertex.tableau_row(i), inverse[i] @ matrix[:, :cols])
    for j in np.setdiff1d(range(cols + rows), basic):
        close(vertex.tableau_column(j), inverse @ matrix[:, j])
        close(model.c @ vertex.direction(j), all_reduced_costs(vertex)[j])
        length, leaving, sign = vertex.step(j)
        if leaving is not None:
            close(vertex.pivot(j).x, vertex.x + sign * length * vertex.direction(j))


def walk(model, vertex):
    """Bland's rule, which must end."""
    sense = -1 if model.maximize else 1
    fixed = np.append(model.col_lower == model.col_upper, model.row_lower == model.row_upper)
    for _ in range(200):
        assert vertex.is_feasible
        if vertex.is_dual_feasible:
            return "optimal", pytest.approx(vertex.objective, abs=1e-7)
        slope = sense * all_reduced_costs(vertex)
        candidates = np.flatnonzero(~fixed & (abs(slope) > 1e-9))
        j = next(j for j in candidates if vertex.step(j).sign * slope[j] < 0)
        if vertex.step(j).leaving is None:
            return "unbounded", None
        vertex = vertex.pivot(j)
    raise AssertionError("the walk cycles")


def test_a_walk_by_blands_rule_solves_random_models():
    endings = []
    for seed in range(120):
        model = random_model(seed)
        bounds = model.row_lower, model.row_upper, model.col_lower, model.col_upper
        start = solve(Model(0.0, model.A, *bounds))
        if start.status == "optimal":
            endings.append(walk(model, Vertex(model, start.basis)))
            assert highs_answer(model) == endings[-1], seed
    assert {status for status, _ in endings} == {"optimal", "unbounded"}


def test_the_ratio_test_does_not_depend_on_units():
    for seed in range(40):
        model = random_model(seed, largest=7)
        result = solve(model)
        if result.status == "optimal":
            plain, scaled = (Vertex(m, result.basis) for m in (model, badly_scaled(model, seed)))
            for j in np.setdiff1d(range(sum(model.shape)), plain.basic):
                assert plain.step(j).leaving == scaled.step(j).leaving, (seed, j)


def test_a_variable_may_stop_at_its_other_bound_or_nowhere():
    vertex = Vertex(Model([-1, -1], [[1, -1]], row_upper=5, col_upper=[2, inf]), [2])
    assert vertex.step(0) == (2, 0, 1)
    flipped = vertex.pivot(0)
    assert (flipped.x.tolist(), flipped.basic.tolist()) == ([2, 0], [2])
    assert flipped.step(0) == (2, 0, -1)
    assert vertex.step(1) == (inf, None, 1)
    with pytest.raises(ValueError, match="nothing blocks variable 1"):
        vertex.pivot(1)


def test_a_violated_bound_blocks_only_on_the_way_back():
    vertex = Vertex(Model([1, 1], [[1, -1]], 3, 7), [2])
    assert not vertex.is_feasible
    assert vertex.step(0) == (3, 2, 1)
    assert vertex.pivot(0).is_feasible
    assert vertex.step(1).leaving is None


@pytest.mark.parametrize("row", references("netlib", keep=lambda row: int(row["nonzeros"]) < 900))
def test_the_basis_of_a_result_gives_that_result(row):
    model = read(row["path"])
    result = solve(model)
    vertex = pickle.loads(pickle.dumps(Vertex(model, result.basis)))
    assert vertex.is_feasible
    assert vertex.is_dual_feasible
    assert_allclose(vertex.x, result.x, rtol=1e-7, atol=1e-7)
    assert_allclose(vertex.duals, result.duals, rtol=1e-7, atol=1e-7)
    assert solve(model, basis=vertex.basis).iterations == 0


def test_bad_arguments_are_refused_by_name():
    model = standard([1, 1, 1], [[1, 2, 0], [2, 4, 1]], [1, 2])
    for basis, cause in [
        ([0], "basis has 1 indices"),
        ([0, 0], r"basis\[1\] repeats"),
        ([0, 5], r"basis\[1\] is 5"),
        ([0.0, 2.0], "basis must be"),
        (None, "basis must be"),
        (Basis([1], [0]), "basis is for 1 rows"),
    ]:
        with pytest.raises(ValueError, match=cause):
            Vertex(model, basis)
    with pytest.raises(LinAlgError, match="do not form a basis"):
        Vertex(model, [0, 1])
    vertex = Vertex(model, [0, 2])
    for method in vertex.direction, vertex.step, vertex.pivot:
        with pytest.raises(ValueError, match="variable 0 is basic"):
            method(0)
    for method in vertex.step, vertex.tableau_column, vertex.tableau_row:
        for index in -1, 5, 1.0, True:
            with pytest.raises(ValueError, match="must be an index"):
                method(index)
    with pytest.raises(ValueError, match="read-only"):
        vertex.x[0] = 1
