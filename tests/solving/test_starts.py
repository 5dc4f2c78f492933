"""A start is a hint: a basis or a point may shorten the way, and never changes the optimum."""

import pickle

import numpy as np
import pytest

from benchmarks.warm_start import KINDS, changed, main
from sparsimplex import Model, Solver, find_iis, find_relaxation, linprog, solve, verify, write
from sparsimplex.generators import generate
from tests.optional import import_extra
from tests.random_models import highs_answer, random_model

SHOP = Model(
    [3, 5], [[1, 0], [0, 2], [3, 2]], row_upper=[4, 12, 18], maximize=True, col_names=["a", "b"]
)


@pytest.fixture(scope="module")
def far():
    """A model that the barrier solves several times as fast as the simplex, and its slack basis."""
    model = generate("markov_grid", 4)
    return model, solve(model, iteration_limit=0, presolve=False).basis


def has_met_the_rival(result):
    return "cold start" in " ".join(result.stats["decisions"]).lower()


def test_a_cold_solve_overtakes_a_poor_start(far):
    model, slacks = far
    cold, result = solve(model), solve(model, basis=slacks)
    assert result.stats["decisions"][-1].endswith("the cold start has finished first")
    assert (result.x.tobytes(), verify(model, result).message) == (cold.x.tobytes(), "")
    assert (result.stats["barrier"], result.stats["dualized"]) == (cold.stats["barrier"], True)
    assert sum(result.stats["seconds"].values()) <= result.seconds


def test_the_winner_does_not_depend_on_the_threads():
    model = generate("power_system", 3)
    basis, winners = solve(model).basis, set()
    for kind, share in (("sides", 0.1), ("costs", 0.02), ("costs", 0.1), ("entries", 0.5)):
        other = changed(model, kind, share)
        one, two = (solve(other, basis=basis, threads=threads) for threads in (1, 2))
        assert (one.x.tobytes(), one.iterations) == (two.x.tobytes(), two.iterations)
        assert one.stats["decisions"] == two.stats["decisions"]
        winners.add((has_met_the_rival(one), "presolve" in one.stats))
    assert winners >= {(True, False), (True, True)}


def test_a_solver_goes_on_from_the_cold_solve_that_has_won(far):
    solver = Solver(far[0], basis=far[1])
    assert has_met_the_rival(solver.solve())
    assert solver.solve().iterations == 0


def test_a_short_way_has_no_rival(far, monkeypatch):
    model, first = far[0], solve(far[0])
    monkeypatch.setattr("sparsimplex.solving.concurrent.Concurrent", None)
    assert solve(model, basis=first.basis).iterations == 0
    assert solve(changed(model, "sides", 1e-3), basis=first.basis).status == "optimal"


@pytest.mark.parametrize(
    "bounds",
    [
        {"row_lower": [0, 0, 40], "row_upper": [4, 12, 50]},
        {"row_lower": [-np.inf, 0, 0], "row_upper": [-1, 12, 18]},
    ],
    ids=["a row out of reach", "a singleton row against a bound"],
)
def test_a_plain_contradiction_needs_no_start(bounds):
    model, basis = SHOP.replace(**bounds), solve(SHOP).basis
    result = solve(model, basis=basis)
    assert result.stats["decisions"][0] == "Cold start: the model looks infeasible at a glance"
    assert (result.status, result.basis, verify(model, result).ok) == ("infeasible", basis, True)
    assert not has_met_the_rival(solve(model, basis=basis, method="dual"))


def test_a_stop_returns_the_way_from_the_start(far):
    model, slacks = far
    limit = solve(model, basis=slacks).iterations - 1
    held = solve(model, basis=slacks, iteration_limit=limit, callback=lambda now: None)
    stopped = solve(model, basis=slacks, iteration_limit=limit)
    assert (stopped.status, has_met_the_rival(stopped)) == ("iteration_limit", True)
    assert stopped.basis == held.basis


def test_the_start_goes_on_if_the_cold_solve_lacks_memory(far, monkeypatch):
    def fail(*arguments):
        raise MemoryError

    monkeypatch.setattr("sparsimplex.solving.stack.Dualized", fail)
    result = solve(far[0], basis=far[1])
    assert (result.status, "dualized" in result.stats) == ("optimal", False)


@pytest.mark.parametrize("kind", KINDS)
def test_changed_data_get_the_optimum_that_highs_finds(kind):
    for seed in range(150):
        model = random_model(seed)
        first, other = solve(model), changed(model, kind, 0.5, seed)
        if first.basis is not None:
            result = solve(other, basis=first.basis)
            assert (result.status, result.objective) == pytest.approx(highs_answer(other))


@pytest.mark.parametrize("method", ["auto", "primal", "dual", "barrier"])
def test_any_point_leads_to_the_optimum_that_highs_finds(method):
    for seed in range(200):
        model, rng = random_model(seed), np.random.default_rng(seed)
        x = rng.normal(size=model.shape[1]) * rng.choice([0, 1, 1e3, 1e300], model.shape[1])
        result = solve(model, start=x, method=method, scale=seed % 2 == 0)
        assert (result.status, result.objective) == pytest.approx(highs_answer(model))
        assert verify(model, result).message == ""


@pytest.mark.parametrize("family", ["l1_fit", "markov_grid", "game"])
def test_a_nondegenerate_optimum_gives_its_basis(family):
    first = solve(model := generate(family, 1))
    result = solve(model, start=first.x)
    assert (result.iterations, result.objective) == (0, pytest.approx(first.objective))


def test_a_point_inside_the_optimal_face_becomes_a_vertex():
    result = solve(Model([1, 1, 1], [[1, 1, 1]], 3, col_upper=2), start=[1, 1, 1])
    assert sorted(result.x) == [0, 1, 2]


def test_a_feasible_point_is_never_made_worse():
    objectives = []
    solve(SHOP, start=[1.5, 5.5], callback=lambda now: objectives.append(now.objective))
    assert 32 <= objectives[0] <= objectives[-1] == 36


@pytest.mark.parametrize(
    ("start", "message"),
    [
        ([1], r"start has shape \(1,\); expected \(2,\)"),
        (1, r"start has shape \(\); expected \(2,\)"),
        ([[1, 2]], r"start has shape \(1, 2\)"),
        ([1, np.nan], r"start\[1\] is nan"),
        ([np.inf, 1], r"start\[0\] is inf"),
        (["a", "b"], "start must hold real numbers"),
    ],
)
def test_a_bad_point_is_refused(start, message):
    for call in (solve, Solver, lambda model, start: Solver(model).solve(start=start)):
        with pytest.raises(ValueError, match=message):
            call(SHOP, start=start)


def test_a_point_and_a_basis_exclude_each_other():
    for call in (solve, Solver):
        with pytest.raises(ValueError, match="give one of them"):
            call(SHOP, start=[0, 0], basis=solve(SHOP).basis)


def test_a_labelled_point_is_matched_by_name():
    point = import_extra("pandas").Series({"b": 6.0, "a": 2.0})
    assert solve(SHOP, start=point).iterations == Solver(SHOP).solve(start=point).iterations == 0


def test_a_solvers_point_outlasts_edits_and_a_pickle():
    x = np.array([2.0, 6.0])
    solver = Solver(SHOP, start=x)
    x[:] = 0
    solver.add_cols([-1, -1], np.ones((3, 2)))
    solver.add_rows([1, 1, 0, 0], upper=100)
    solver.delete_cols(2)
    for each in (pickle.loads(pickle.dumps(solver)), solver):
        result = each.solve()
        assert (result.iterations, result.objective) == (0, 36)


def test_no_point_is_no_reason_to_start_afresh():
    solver = Solver(SHOP, presolve=False)
    assert solver.solve().iterations > solver.solve(start=None).iterations == 0


def test_a_solver_keeps_its_way_when_the_cold_solve_finds_a_contradiction(far):
    solver = Solver(far[0], basis=far[1])
    solver.solve(iteration_limit=1)
    solver.add_rows({0: 1}, lower=1e6)
    solver.add_rows({0: 1}, upper=1e6 - 1)
    assert solver.solve().status == "infeasible"
    solver.set_row_bounds([far[0].shape[0], far[0].shape[0] + 1], -np.inf, np.inf)
    assert solver.solve().objective == pytest.approx(solve(far[0]).objective)


def test_linprog_starts_from_x0():
    arguments = {"c": [-3, -5], "A_ub": SHOP.A, "b_ub": [4, 12, 18], "options": {"presolve": False}}
    assert linprog(**arguments).nit > 0
    assert linprog(**arguments, x0=[2, 6]).nit == 0
    assert linprog(**arguments, x0=[50, -1]).fun == -36
    arguments["options"] = {"basis": linprog(**arguments).basis}
    assert linprog(**arguments, x0=[0, 0]).nit == 0


def test_the_analyses_of_a_conflict_take_a_start():
    short = Model([1, 1], [[1, 1]], row_lower=11, col_upper=4)
    for start in ({"start": [4, 4]}, {"basis": solve(short).basis}):
        assert find_iis(short, **start).cols.tolist() == [0, 1]
        assert find_relaxation(short, **start).cost == 3


def test_the_benchmark_reports_each_kind_of_start(tmp_path, monkeypatch, capsys):
    write(SHOP, tmp_path / "shop.mps")
    monkeypatch.setattr("sys.argv", ["warm_start", str(tmp_path)])
    assert main() == 0
    report = capsys.readouterr().out
    assert (report.count("of a cold solve in"), "from the start, but" in report) == (4, False)


def test_a_point_gets_no_basis_in_which_a_chain_multiplies_values():
    """Every value is inside its bounds. Without the last column, each row doubles the next."""
    size = 80
    A = np.eye(size, size + 1) - 2 * np.eye(size, size + 1, k=1)
    x = np.r_[np.full(size, 2.0), 1.0]
    model = Model(np.r_[np.zeros(size), 1.0], A, A @ x, A @ x, col_upper=4)
    stopped = solve(model, start=x, method="primal", scale=False, iteration_limit=0)
    basic = np.concatenate((stopped.basis.col_status, stopped.basis.row_status)) == 1
    assert np.linalg.cond(np.hstack((A, -np.eye(size)))[:, basic]) < 1e9
