from math import inf

import numpy as np
import pytest
from scipy import sparse

from sparsimplex import Basis, Model, Result, Solver, Status, find_iis, read, solve, verify
from sparsimplex.analysis import iis as iis_module
from sparsimplex.analysis.circuit import needed_members
from sparsimplex.analysis.form import bounds_of
from sparsimplex.analysis.inquiry import Inquiry
from sparsimplex.analysis.support import Support
from tests.random_models import SETTINGS, badly_scaled, highs_answer, random_model, shuffled
from tests.shared_models import references, shared_path

SIDES = {"lower": [0], "upper": [1], "both": [0, 1]}


def members_of(model, iis):
    variables = [*iis.cols, *(model.shape[1] + iis.rows)]
    named = zip(variables, iis.col_sides + iis.row_sides, strict=True)
    return [(side, variable) for variable, name in named for side in SIDES[name]]


def status_with(model, members):
    """What HiGHS makes of the original matrix with only those bounds."""
    cols = model.shape[1]
    given = np.block([[model.col_lower, model.row_lower], [model.col_upper, model.row_upper]])
    bounds = np.full(given.shape, [[-inf], [inf]])
    for member in members:
        bounds[member] = given[member]
    return highs_answer(Model(0.0, model.A, *bounds[:, cols:], *bounds[:, :cols]))[0]


def check(model, iis):
    members = members_of(model, iis)
    assert iis.infeasible
    assert iis.irreducible
    assert status_with(model, members) == solve(iis.model).status == "infeasible"
    for member in members:
        assert status_with(model, set(members) - {member}) == "optimal"


def test_the_conflict_is_named_and_the_rest_left_out():
    model = Model(
        [1, 2, 3],
        [[0, 1, 1], [1, 0, 1], [1, 1, 0]],
        [0, 10, -inf],
        [50, 20, 90],
        col_upper=[3, 9, 4],
        row_names=["a", "demand", "b"],
        col_names=["x", "y", "z"],
    )
    iis = find_iis(model)
    assert (iis.rows.tolist(), iis.row_sides) == ([1], ("lower",))
    assert (iis.cols.tolist(), iis.col_sides) == ([0, 2], ("upper", "upper"))
    assert (iis.model.row_names, iis.model.col_names) == (("demand",), ("x", "z"))
    assert iis.model.col_lower.tolist() == [-inf, -inf]
    assert iis.model.row_upper.tolist() == [inf]
    assert repr(iis) == "<IIS: 1 rows, 2 column bounds, irreducible>"


@pytest.mark.parametrize(
    ("model", "row_sides", "col_sides"),
    [
        (Model(0.0, [[1, 1]], col_lower=[0, 2], col_upper=1), (), ("both",)),
        (Model(0.0, [[1, 1]], 2, 1), ("both",), ()),
        (Model(0.0, [[0, 0]], 2, 1), ("lower",), ()),
        (Model(0.0, np.zeros((2, 0)), row_upper=[1, -1]), ("upper",), ()),
    ],
)
def test_crossed_bounds_and_empty_rows(model, row_sides, col_sides):
    iis = find_iis(model)
    assert (iis.row_sides, iis.col_sides, iis.irreducible) == (row_sides, col_sides, True)
    assert solve(iis.model).status == "infeasible"


def infeasible_models(count):
    models = [random_model(seed) for seed in range(count)]
    return [model for model in models if highs_answer(model)[0] == "infeasible"]


def all_bounds(model):
    return np.isfinite(bounds_of(model))


@pytest.fixture
def trials(monkeypatch):
    """The results of the filter's hot solves."""
    results, real = [], Solver.solve

    def recorded(solver, **options):
        results.append(real(solver, **options))
        return results[-1]

    monkeypatch.setattr(Solver, "solve", recorded)
    return results


@pytest.fixture
def no_circuits(monkeypatch):
    monkeypatch.setattr(iis_module, "needed_members", lambda model, members, y: members & False)


@pytest.mark.parametrize("seeded", [True, False])
def test_random_models(seeded, monkeypatch, request):
    """Unseeded, the deletion filter has all the work to do."""
    if not seeded:
        request.getfixturevalue("no_circuits")
        monkeypatch.setattr(iis_module, "touched_by", lambda proof, model: all_bounds(model))
        monkeypatch.setattr(iis_module, "support_of", lambda y, model, among: Support(among, y))
    infeasible = infeasible_models(250)
    assert len(infeasible) > 20
    for seed, model in enumerate(infeasible):
        check(model, find_iis(model))
        check(model, find_iis(badly_scaled(model, seed)))


def after(farkas, model):
    first = Result(status=Status.INFEASIBLE, farkas=np.asarray(farkas, float))
    assert verify(model, first).ok
    return iis_module.iis_after(first, model, Inquiry("find_iis", {}))


def test_a_certificate_that_mixes_conflicts_is_reduced_to_one(trials):
    for model in infeasible_models(400):
        ends = [solve(model, **options).farkas for options in SETTINGS[:4]]
        if ends[0] is not None:
            check(model, after(sum(y / abs(y).max() for y in ends), model))
    assert len(trials) > 10


def ring(length, ratio=1.0):
    """Each column exceeds `ratio` times the next, and the last exceeds the first over all those."""
    steps = np.r_[np.full(length - 1, ratio), ratio ** (1.0 - length)]
    A = sparse.eye(length) - sparse.diags([steps[:-1], steps[-1:]], [1, 1 - length])
    return Model(0.0, A, row_lower=1, col_lower=-inf)


@pytest.mark.parametrize(("length", "ratio"), [(3000, 1.0), (30, 0.5)])
def test_a_circuit_takes_no_further_solve(length, ratio, trials):
    iis = after(ratio ** np.arange(length), ring(length, ratio))
    assert (iis.irreducible, len(iis.rows), len(iis.cols), trials) == (True, length, 0, [])


def test_two_circuits_take_one_solve_and_not_one_for_each_member(trials):
    A = sparse.block_diag([ring(300).A, ring(200).A])
    iis = after(np.ones(500), Model(0.0, A, row_lower=1, col_lower=-inf))
    assert iis.rows.tolist() in (list(range(300)), list(range(300, 500)))
    assert (iis.irreducible, len(trials)) == (True, 1)


def test_noise_in_a_certificate_names_no_bound(trials):
    model = ring(50).replace(col_lower=-1e3, col_upper=1e3)
    iis = after(1.0 + 2e-12 * np.random.default_rng(0).standard_normal(50), model)
    assert (iis.irreducible, len(iis.rows), len(iis.cols), trials) == (True, 50, 0, [])


def test_equations_that_are_independent_only_by_rounding_prove_nothing():
    """Four rows of rank two, so fewer conflict; one entry is then off in its last digits."""
    A = np.array([[1.0, 0, 1], [0, 1, 1], [1, 1, 2], [-2, -2, -4]])
    for error in (0.0, 1e-15, 1e-13):
        A[2, 2] += error
        model = Model(0.0, A, row_lower=1, col_lower=-inf)
        assert not needed_members(model, all_bounds(model), np.ones(4)).any()


@pytest.mark.parametrize("row", references("infeasible", keep=lambda r: int(r["nonzeros"]) < 700))
def test_the_small_netlib_models(row):
    model = read(row["path"])
    check(model, find_iis(model, time_limit=60))


@pytest.mark.parametrize("name", ["qual", "vol1", "refinery"])
@pytest.mark.filterwarnings("error:.*In doubt")
def test_a_bound_of_tiny_weight_is_kept(name):
    """Some weights are 1e-10 of their terms; without their bounds there is a point of size 1e10."""
    model = read(shared_path("infeasible", f"{name}.mps"))
    for seed in range(6):
        iis = find_iis(shuffled(model, seed))
        assert iis.infeasible
        assert solve(iis.model).status != "optimal"


CHAIN = ring(8)


@pytest.mark.usefixtures("no_circuits")
def test_a_search_that_runs_out_of_time_says_so(monkeypatch):
    left = iter([2.0, 1.0, 0.0])
    monkeypatch.setattr(Inquiry, "seconds_left", lambda _: next(left))
    iis = find_iis(CHAIN, time_limit=60)
    assert iis.infeasible
    assert not iis.irreducible
    assert status_with(CHAIN, members_of(CHAIN, iis)) == "infeasible"
    assert "not proved irreducible" in repr(iis)


@pytest.mark.usefixtures("no_circuits")
def test_the_callback_stops_the_whole_search(trials):
    iis = find_iis(CHAIN, callback=lambda _: len(trials) > 0)
    assert (iis.infeasible, iis.irreducible, len(iis.rows)) == (True, False, 8)
    assert [result.status for result in trials].index("interrupted") == len(trials) - 1


@pytest.mark.usefixtures("no_circuits")
@pytest.mark.parametrize("options", [*SETTINGS, {"method": "barrier"}, {"exact": True}])
def test_the_options_of_solve(options):
    for model in infeasible_models(40):
        check(model, find_iis(model, **options))


def test_a_basis_is_the_start_of_the_first_solve():
    basis = solve(CHAIN, presolve=False).basis
    assert find_iis(CHAIN, basis=basis, iteration_limit=1).irreducible
    assert not find_iis(CHAIN, presolve=False, iteration_limit=1).infeasible


def test_exact_finds_a_conflict_within_the_tolerance():
    model = Model(0.0, [[1, 1, 0], [0, 1, 1]], [0.30000000000000004, 0], col_upper=[0.1, 0.2, 1])
    with pytest.raises(ValueError, match="the model is feasible"):
        find_iis(model)
    iis = find_iis(model, exact=True)
    assert (iis.rows.tolist(), iis.cols.tolist(), iis.irreducible) == ([0], [0, 1], True)


def test_without_any_time_nothing_is_claimed():
    iis = find_iis(CHAIN, time_limit=0)
    assert not iis.infeasible
    assert not iis.irreducible
    assert len(iis.rows) == 8


@pytest.mark.usefixtures("no_circuits")
def test_a_trial_that_fails_is_repeated_cold_and_else_proves_nothing(monkeypatch):
    failure = Result(status=Status.NUMERICAL_FAILURE)
    monkeypatch.setattr(Solver, "solve", lambda _: failure)
    check(CHAIN, find_iis(CHAIN))
    monkeypatch.setattr(Inquiry, "solve_other", lambda *_, **options: failure)
    iis = find_iis(CHAIN)
    assert (iis.infeasible, iis.irreducible, len(iis.rows)) == (True, False, 8)


def test_refusals():
    with pytest.raises(ValueError, match="the model is feasible"):
        find_iis(Model([-1], [[1]], row_lower=1))
    with pytest.raises(ValueError, match="time_limit must be"):
        find_iis(CHAIN, time_limit="1")
    with pytest.raises(TypeError, match=r"find_iis\(\) got an unexpected keyword argument 'depth'"):
        find_iis(CHAIN, depth=1)
    with pytest.raises(ValueError, match="basis is for 1 rows"):
        find_iis(CHAIN, basis=Basis([0], [1]))
    with pytest.raises(ValueError, match="model must be a Model"):
        find_iis("plan.mps")
