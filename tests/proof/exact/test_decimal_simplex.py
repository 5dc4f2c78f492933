"""Decimal pivots from the slack basis, with no help from the floating-point simplex."""

import decimal
from threading import Event

import numpy as np
import pytest

from sparsimplex import Model, Result, Status, read, verify
from sparsimplex.options import Options
from sparsimplex.proof.exact import decision
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.prove import prove
from tests.hard_models import FAMILIES, hard_model
from tests.shared_models import shared_path

NO_ADVICE = Result(status=Status.NUMERICAL_FAILURE)


def unaided(model):
    result = prove(model, Options(), NO_ADVICE)
    assert verify(model, result)
    return result


def polynomial_fit():
    x = np.linspace(0, 1, 40)
    powers, y, error = np.vander(x, 16), np.sin(6 * x).round(2), np.ones((40, 1))
    A = np.block([[powers, -error], [-powers, -error]])
    return Model(np.eye(17)[-1], A, row_upper=[*y, *-y], col_lower=-np.inf)


@pytest.mark.parametrize("family", FAMILIES)
def test_hard_models_need_no_rational_pivot(family):
    for seed in range(5):
        assert unaided(hard_model(family, seed)).stats["exact"]["pivots"] == 0, seed


def test_a_polynomial_fit_takes_one_exact_solve():
    result = unaided(read(shared_path("traps", "num_polynomial_fit.mps.gz")))
    assert result.objective == pytest.approx(0.0165627424377745, rel=1e-14)
    assert result.stats["exact"]["bases"] == 1
    assert result.stats["exact"]["work"] < 300_000


def test_more_digits_see_what_the_first_miss():
    result = unaided(Model([0, 0], [[1, 1]], row_upper=1, col_lower=[1, 1e-80]))
    assert result.status == Status.INFEASIBLE
    assert result.stats["exact"]["bases"] > 1
    assert result.stats["exact"]["pivots"] == 0


def test_rational_pivots_finish_what_too_few_digits_leave(monkeypatch):
    monkeypatch.setattr(decision, "DIGITS", (5,))
    assert unaided(polynomial_fit()).stats["exact"]["pivots"] > 0


def test_the_callers_decimal_context_plays_no_part():
    expected = unaided(polynomial_fit())
    with decimal.localcontext(prec=2, traps=[decimal.Inexact, decimal.FloatOperation]):
        result = prove(polynomial_fit(), Options(), NO_ADVICE)
    assert (result.exact_x, result.iterations) == (expected.exact_x, expected.iterations)


def test_the_iteration_limit_stops_them():
    result = prove(polynomial_fit(), Options(iteration_limit=3), NO_ADVICE)
    assert (result.status, result.iterations) == (Status.ITERATION_LIMIT, 3)


def test_cancel_stops_them(monkeypatch):
    cancel = Event()
    monkeypatch.setattr(Budget, "count_pivot", lambda *_: cancel.set())
    result = prove(polynomial_fit(), Options(), NO_ADVICE, cancel)
    assert (result.status, result.stats["exact"]["bases"]) == (Status.INTERRUPTED, 0)
