"""The public model collections: right status, right optimum, and a proof that verifies."""

import warnings
from functools import cache

import pytest

from sparsimplex import SparsimplexWarning, read, solve, verify
from tests.random_models import shuffled
from tests.shared_models import netlib_optima, references

SETTINGS = {
    "primal": {"method": "primal"},
    "primal-alone": {"method": "primal", "presolve": False},
    "dual": {"method": "dual"},
    "dual-alone": {"method": "dual", "presolve": False},
    "partial": {"pricing": "partial", "presolve": False},
}


@cache
def load(path):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SparsimplexWarning)
        return read(path)


def small(reference):
    """What the suite can afford several times over; `benchmarks.validate` runs everything."""
    return int(reference["rows"]) <= 1300 and int(reference["nonzeros"]) <= 20_000


def assert_matches(model, reference, accuracy, **options):
    result = solve(model, **options)
    assert result.status == reference["status"]
    assert verify(model, result).message == ""
    if reference["objective"]:
        expected = float(reference["objective"])
        assert result.objective == pytest.approx(expected, rel=accuracy, abs=accuracy)


@pytest.mark.parametrize("reference", netlib_optima())
def test_netlib(reference):
    assert_matches(load(reference["path"]), reference, 1e-9)


@pytest.mark.parametrize("reference", references("netlib", keep=small))
def test_netlib_shuffled_under_each_method(reference):
    for seed, options in enumerate(SETTINGS.values()):
        assert_matches(shuffled(load(reference["path"]), seed), reference, 1e-7, **options)


@pytest.mark.parametrize("reference", references("infeasible"))
def test_infeasible(reference):
    model = load(reference["path"])
    for options in [{}, *(SETTINGS.values() if small(reference) else ())]:
        result = solve(model, **options)
        # cplex2 misses feasibility by less than 1e-9, so a point within the tolerance is fair too.
        assert result.status == "infeasible" or reference["file"] == "cplex2.mps"
        assert verify(model, result).message == ""


@pytest.mark.parametrize(
    "reference", references("assorted", keep=lambda row: int(row["nonzeros"]) <= 70_000)
)
def test_assorted(reference):
    assert_matches(load(reference["path"]), reference, 1e-7)


@pytest.mark.parametrize(
    "reference", references("cases", "expected.csv", lambda row: row["file"].startswith("num_"))
)
@pytest.mark.parametrize("method", ["auto", "primal", "dual"])
def test_numerical_traps(reference, method):
    for presolve in (True, False):
        for scale in (True, False):
            options = {"method": method, "presolve": presolve, "scale": scale}
            assert_matches(load(reference["path"]), reference, 1e-9, **options)
