"""SciPy's own installed tests of `linprog`, run against ours."""

import warnings

import pytest

import sparsimplex
from tests.optional import import_extra

with warnings.catch_warnings():
    warnings.simplefilter("ignore", pytest.PytestUnknownMarkWarning)  # SciPy has marks of its own
    scipy_tests = import_extra("scipy.optimize.tests.test_linprog")

# Each is listed in docs/interfaces.md.
KNOWN_DIFFERENCES = {
    "test_callback": (pytest.fail.Exception, "SciPy expects a callback to be refused"),
    "test_maxiter": (AssertionError, "SciPy expects maxiter=3 to stop it, but we need 2 pivots"),
}


@pytest.fixture(autouse=True)
def _our_linprog(monkeypatch, request):
    monkeypatch.setattr(scipy_tests, "linprog", sparsimplex.linprog)
    if request.cls and request.node.name in KNOWN_DIFFERENCES:
        raises, reason = KNOWN_DIFFERENCES[request.node.name]
        request.applymarker(pytest.mark.xfail(raises=raises, reason=reason, strict=True))


class TestDualSimplex(scipy_tests.LinprogHiGHSTests):
    """`LinprogCommonTests`, and those that SciPy adds for its HiGHS methods."""

    method = "highs-ds"
    options = {}  # noqa: RUF012
    test_bug_20336 = None  # it calls scipy.optimize.linprog by its full name


def test_the_case_that_scipy_gives_up_for_its_dual_simplex():
    case = scipy_tests.LinprogCommonTests()
    case.method, case.options = "highs", {}
    case.test_zero_column_2()


@pytest.mark.parametrize("method", ["highs", "highs-ds", "simplex", "revised simplex"])
def test_callback_as_scipy_specifies_it_for_its_legacy_methods(method):
    scipy_tests.generic_callback_test(type("Case", (), {"method": method}))


def test_unknown_solvers_and_options():
    scipy_tests.test_unknown_solvers_and_options()
