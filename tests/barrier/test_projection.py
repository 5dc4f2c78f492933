"""`crossover=False`: the same guarantee, and no basis."""

import pickle

import pytest

import sparsimplex as sx
from sparsimplex import Model, Solver, solve, verify
from sparsimplex.generators import generate
from tests.hard_models import FAMILIES, disagreement, hard_model
from tests.random_models import highs_answer, random_model

EDGE = Model([1, 1], [[1, 1]], 2, col_upper=2)


@pytest.mark.parametrize(
    "family", ["power_system", "transport", "l1_fit", "cvar", "markov_grid", "planning"]
)
def test_the_point_has_a_proof_and_no_basis(family):
    model = generate(family, 0.5)
    result = solve(model, crossover=False)
    assert (result.basis, result.iterations, verify(model, result).message) == (None, 0, "")
    assert result.objective == pytest.approx(highs_answer(model)[1], rel=1e-8)
    assert result.quality.sure
    assert not result.stats["barrier"]["simplex_took_over"]


@pytest.mark.parametrize("options", [{}, {"presolve": False}, {"dualize": True}], ids=str)
def test_random_models_agree_with_highs(options):
    optimal = without_basis = 0
    for seed in range(300):
        model = random_model(seed)
        result = solve(model, crossover=False, **options)
        assert (result.status, result.objective) == pytest.approx(highs_answer(model)), seed
        assert verify(model, result).message == ""
        optimal += result.status == "optimal"
        without_basis += result.status == "optimal" and result.basis is None
    assert without_basis > 0.9 * optimal


@pytest.mark.filterwarnings("ignore::sparsimplex.SparsimplexWarning")
@pytest.mark.parametrize("family", FAMILIES)
def test_hard_models_agree_with_fractions(family):
    for seed in range(8):
        model = hard_model(family, seed)
        assert disagreement(model, solve(model, crossover=False)) == "", seed


def test_of_many_optima_it_takes_a_central_one():
    assert solve(EDGE, crossover=False, presolve=False).x == pytest.approx([1, 1])


def test_it_crosses_over_if_no_point_passes(monkeypatch):
    monkeypatch.setattr("sparsimplex.barrier.path.Path.offer", lambda *arguments: False)
    assert sorted(solve(EDGE, crossover=False, presolve=False).x) == [0, 2]


@pytest.mark.parametrize("options", [{"exact": True}, {"method": "dual"}], ids=str)
def test_fractions_and_the_simplex_still_give_a_basis(options):
    assert solve(EDGE, crossover=False, **options).basis is not None


def test_what_needs_a_basis_says_so(tmp_path):
    result = solve(EDGE, crossover=False)
    with pytest.raises(ValueError, match="crossover=True"):
        sx.ranging(EDGE, result)
    with pytest.raises(ValueError, match="crossover=True"):
        sx.write_basis(EDGE, result.basis, tmp_path / "edge.bas")


def test_the_result_can_be_stored_and_started_from(tmp_path):
    result = solve(EDGE, crossover=False, presolve=False)
    sx.write_solution(EDGE, result, tmp_path / "edge.sol")
    for copy in (sx.read_solution(tmp_path / "edge.sol", EDGE), pickle.loads(pickle.dumps(result))):
        assert (copy.basis, copy.x.tolist(), verify(EDGE, copy).ok) == (
            None,
            result.x.tolist(),
            True,
        )
    assert sorted(solve(EDGE, start=result.x).x) == [0, 2]


def test_a_solver_solves_each_edit_anew():
    solver = Solver(EDGE, crossover=False)
    assert solver.solve().objective == pytest.approx(2)
    solver.set_row_bounds(0, lower=3)
    assert (solver.solve().objective, solver.solve().basis) == (pytest.approx(3), None)


def test_linprog_gives_marginals_without_a_basis():
    answer = sx.linprog(
        [1, 2, -1], A_ub=[[-1, -1, 0]], b_ub=[-1], bounds=(0, 3), options={"crossover": False}
    )
    assert answer.basis is None
    assert answer.lower.marginals == pytest.approx([0, 1, 0])
    assert answer.upper.marginals == pytest.approx([0, 0, -1])
