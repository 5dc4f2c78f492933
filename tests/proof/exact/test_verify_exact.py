"""`verify` on exact proofs written by hand, which needs no extra."""

from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest

from sparsimplex import Model, Result, Status, verify

TINY = Fraction(1, 10**60)
THIRD = Fraction(1, 3)


def claim(status, row_activity=None, reduced_costs=None, objective=None, **vectors):
    fields = {f"exact_{name}": tuple(vector) for name, vector in vectors.items()}
    fields |= {name: np.array(vector, float) for name, vector in vectors.items()}
    if objective is not None:
        fields |= {"exact_objective": objective, "objective": float(objective)}
    return Result(
        status=Status(status), row_activity=row_activity, reduced_costs=reduced_costs, **fields
    )


def optimum(x=THIRD, dual=THIRD, objective=THIRD):
    return claim("optimal", [1.0], [float(1 - 3 * dual)], objective, x=[x], duals=[dual])


def direction(ray):
    return claim("unbounded", [0.0], x=[0, 0], ray=ray)


BOUNDED = Model([1], [[3]], row_lower=1)
EMPTY = Model([1], [[3]], row_lower=1, col_upper=1 / 3)
ENDLESS = Model([1, 0], [[1, -1]], row_upper=0, maximize=True)


@pytest.mark.parametrize(
    ("model", "result"),
    [(BOUNDED, optimum()), (EMPTY, claim("infeasible", farkas=[1])), (ENDLESS, direction([1, 1]))],
)
def test_accepts(model, result):
    assert verify(model, result)


@pytest.mark.parametrize(
    ("model", "result", "fault"),
    [
        (BOUNDED, optimum(x=THIRD - TINY), "exact_x breaks a bound of row R0"),
        (EMPTY, optimum(), "exact_x breaks a bound of column C0"),
        (BOUNDED, optimum(x=THIRD + TINY), "gap"),
        (BOUNDED, optimum(dual=THIRD - TINY), "gap"),
        (BOUNDED, optimum(dual=THIRD + TINY), "a bound that column C0 lacks"),
        (BOUNDED, optimum(objective=THIRD + TINY), "exact_objective"),
        (BOUNDED, replace(optimum(), objective=0.3), "objective is not the rounded"),
        (BOUNDED, replace(optimum(), x=np.array([0.3])), "x is not the rounded"),
        (BOUNDED, replace(optimum(), row_activity=None), "row_activity is not the rounded"),
        (BOUNDED, replace(optimum(), reduced_costs=[1e-20]), "reduced_costs is not the rounded"),
        (BOUNDED, replace(optimum(), exact_duals=None), "exact_duals is not a sequence"),
        (BOUNDED, replace(optimum(), exact_x=(1 / 3,)), "exact_x is not a sequence"),
        (BOUNDED, replace(optimum(), status=Status.TIME_LIMIT), "claims nothing"),
        (BOUNDED, claim("infeasible", farkas=[1]), "a bound that column C0 lacks"),
        (EMPTY, claim("infeasible", farkas=[0]), "no contradiction"),
        (ENDLESS, direction([1, 1 - TINY]), "exact_ray breaks a bound of row R0"),
        (ENDLESS, direction([0, 1]), "does not improve"),
    ],
)
def test_refutes(model, result, fault):
    verification = verify(model, result)
    assert not verification
    assert fault in verification.message
