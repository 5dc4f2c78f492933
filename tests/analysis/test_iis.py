from itertools import count
from math import inf

import numpy as np
import pytest

from sparsimplex import Model, Result, Solver, Status, find_iis, read, solve
from sparsimplex.analysis import iis as iis_module
from tests.random_models import badly_scaled, highs_answer, random_model, shuffled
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


def all_if_infeasible(result, model, members):
    return members if result.status == "infeasible" else None


@pytest.mark.parametrize("seeded", [True, False])
def test_random_models(seeded, monkeypatch):
    """Unseeded, the deletion filter has all the work to do."""
    if not seeded:
        monkeypatch.setattr(iis_module, "_touched_by", lambda proof, model: True)
        monkeypatch.setattr(iis_module, "_used_by", all_if_infeasible)
    models = [random_model(seed) for seed in range(250)]
    infeasible = [model for model in models if solve(model).status == "infeasible"]
    assert len(infeasible) > 20
    for seed, model in enumerate(infeasible):
        check(model, find_iis(model))
        check(model, find_iis(badly_scaled(model, seed)))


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


CHAIN = Model(0.0, np.eye(8) - np.roll(np.eye(8), 1, axis=1), row_lower=1, col_lower=-inf)


def test_a_search_that_runs_out_of_time_says_so(monkeypatch):
    monkeypatch.setattr(iis_module, "perf_counter", count().__next__)
    iis = find_iis(CHAIN, time_limit=4)
    assert iis.infeasible
    assert not iis.irreducible
    assert status_with(CHAIN, members_of(CHAIN, iis)) == "infeasible"
    assert "not proved irreducible" in repr(iis)


def test_without_any_time_nothing_is_claimed():
    iis = find_iis(CHAIN, time_limit=0)
    assert not iis.infeasible
    assert not iis.irreducible
    assert len(iis.rows) == 8


def test_a_trial_that_fails_is_repeated_cold_and_else_proves_nothing(monkeypatch):
    failure = Result(status=Status.NUMERICAL_FAILURE)
    monkeypatch.setattr(Solver, "solve", lambda _: failure)
    check(CHAIN, find_iis(CHAIN))
    monkeypatch.setattr(iis_module, "_attempts", lambda solver, callback: [failure])
    iis = find_iis(CHAIN)
    assert (iis.infeasible, iis.irreducible, len(iis.rows)) == (True, False, 8)


def test_refusals():
    with pytest.raises(ValueError, match="the model is feasible"):
        find_iis(Model([-1], [[1]], row_lower=1))
    with pytest.raises(ValueError, match="time_limit must be"):
        find_iis(CHAIN, time_limit="1")
    with pytest.raises(ValueError, match="model must be a Model"):
        find_iis("plan.mps")
