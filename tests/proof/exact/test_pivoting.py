"""Rational pivots alone, which `prove` seldom reaches."""

from fractions import Fraction

import numpy as np
import pytest

from sparsimplex import Model, Result, Status, solve, verify
from sparsimplex.options import Options
from sparsimplex.proof.exact.basic_solution import BasicSolution
from sparsimplex.proof.exact.budget import Budget
from sparsimplex.proof.exact.pivoting import pivot_to_the_end
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.prove import _fields
from sparsimplex.watching.watch import Stopped
from tests.proof.exact.models import near_tie_model


def pivoted(model, statuses, **options):
    budget = Budget(Options(**options), Result(status=Status.NUMERICAL_FAILURE), None)
    start = BasicSolution(Program(model, budget), np.array(statuses, np.int8))
    return Result(**_fields(pivot_to_the_end(start)))


def test_decides_from_any_basis_even_a_singular_one():
    for seed in range(300):
        model = near_tie_model(seed)
        rows, cols = model.shape
        rng = np.random.default_rng(seed)
        result = pivoted(model, rng.permutation([1] * rows + [*rng.choice([0, 2, 3], cols)]))
        assert verify(model, result), seed
        assert result.exact_objective == solve(model, exact=True).exact_objective


# Beale's example, on which the largest-violation rule cycles.
BEALE = Model(
    [-0.75, 150, -0.02, 6],
    [[0.25, -60, -0.04, 9], [0.5, -90, -0.02, 3], [0, 0, 1, 0]],
    row_upper=[0, 0, 1],
)
SLACK_BASIS = [0, 0, 0, 0, 1, 1, 1]


def test_does_not_cycle():
    assert pivoted(BEALE, SLACK_BASIS, iteration_limit=50).exact_objective == Fraction(-1, 20)


def test_keeps_the_iteration_limit():
    with pytest.raises(Stopped, match="iteration_limit"):
        pivoted(BEALE, SLACK_BASIS, iteration_limit=1)
