"""Makes a floating-point certificate exact, where that takes no more than one solve.

A certificate has an entry for each variable. Those on one side of a basis determine the others,
so they are taken from the floats, and the others are solved for.
"""

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray
from sparsimplex.model import Model, columns_of
from sparsimplex.proof.exact.basic_solution import BASIC, BasicSolution
from sparsimplex.proof.exact.integers import ZERO
from sparsimplex.proof.exact.program import Program
from sparsimplex.proof.exact.vectors import Vector, decimal_vector

# An entry under this share of the largest is taken for a zero with a rounding error.
NOISE = 1e-11


@np.errstate(all="ignore")
def exact_farkas(solution: BasicSolution, y: FloatArray) -> Vector | None:
    """A combination of the rows of `[-A, I]` that is positive everywhere within the bounds."""
    program = solution.program
    row, col, value = _triplets(program.model)
    floats = np.concatenate((-np.bincount(col, value * y[row], program.cols), y), dtype=float)
    given = _cleaned(floats, solution.statuses() == BASIC, program)
    rest, denominator = solution.reduced(given)
    stretch = denominator // given.denominator
    weights = [
        own * stretch - other
        for own, other in zip(given.numerators, program.budget.over(rest), strict=True)
    ]
    least = ZERO
    for variable, weight in enumerate(program.budget.over(weights)):
        if weight:
            if (bound := program.bound(variable, weight < 0)) is None:
                return None
            least += weight * bound
    return Vector(weights, denominator) if least > 0 else None


@np.errstate(all="ignore")
def exact_ray(solution: BasicSolution, ray: FloatArray) -> Vector | None:
    """An improving direction that heads for no bound."""
    program = solution.program
    row, col, value = _triplets(program.model)
    floats = np.concatenate((ray, np.bincount(row, value * ray[col], program.rows)), dtype=float)
    given = _cleaned(floats, solution.statuses() != BASIC, program)
    direction = solution.completed(dict(enumerate(given.numerators)))
    for variable, change in enumerate(direction.numerators):
        if change and program.bound(variable, change > 0) is not None:
            return None
    return direction if program.cost_of(direction) < 0 else None


def _triplets(model: Model) -> tuple[NDArray[np.integer], NDArray[np.integer], FloatArray]:
    """`model.A` would import SciPy, which takes longer than a small proof."""
    _, start, row, value = columns_of(model)
    return row, np.repeat(np.arange(len(model.c)), np.diff(start)), value


def _cleaned(floats: FloatArray, wanted: NDArray[np.bool_], program: Program) -> Vector:
    sizes = np.where(wanted & np.isfinite(floats), abs(floats), 0.0)
    kept = np.where(sizes > NOISE * sizes.max(initial=0.0), floats, 0.0)
    return decimal_vector(kept, program.budget)
