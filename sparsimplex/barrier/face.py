"""The optimal face that an interior point has found: which variables are on their bounds."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sparsimplex.arguments import FloatArray, IndexArray
from sparsimplex.basis import BasisStatus
from sparsimplex.form.problem import Problem, Solution

Point = tuple[FloatArray, FloatArray]  # the values and the multipliers, by variable


class Face(NamedTuple):
    """`x` and `z` are complementary. The variables deepest inside their bounds rank first."""

    x: FloatArray
    z: FloatArray
    ranking: IndexArray
    inside: int

    def resting(self) -> NDArray[np.bool_]:
        """By variable: whether it is on a bound."""
        resting = np.ones(len(self.x), np.bool_)
        resting[self.ranking[: self.inside]] = False
        return resting


def face_of(problem: Problem, x: FloatArray, z: FloatArray) -> Face:
    """Of each gap and its multiplier, the smaller is taken for zero."""
    lower, upper = problem.bounds()
    x = np.clip(x, lower, upper)
    bound = np.where(z > 0.0, lower, upper)
    on_bound = (np.abs(x - bound) <= np.abs(z)) | (lower == upper)
    depth = np.where(on_bound, -np.abs(z), np.minimum(x - lower, upper - x))
    ranking = np.lexsort((-depth, on_bound)).astype(np.int32)
    inside = int(np.count_nonzero(~on_bound))
    return Face(np.where(on_bound, bound, x), np.where(on_bound, z, 0.0), ranking, inside)


def solution_on(problem: Problem, point: Point, resting: NDArray[np.bool_]) -> Solution:
    """For postsolve, to which every variable that does not rest on a bound is basic."""
    (x, z), (lower, upper) = point, problem.bounds()
    at_upper = np.where(lower == upper, z < 0.0, upper - x < x - lower)
    side = np.where(at_upper, BasisStatus.UPPER.value, BasisStatus.LOWER.value)
    statuses = np.where(resting, side, BasisStatus.BASIC.value).astype(np.int8)
    x = np.where(resting, np.where(at_upper, upper, lower), x)
    solution = Solution(problem.rows, problem.cols)
    solution.load(x, z, np.zeros(len(x)), statuses)
    return solution


def perturbed(problem: Problem, face: Face, seed: int) -> Problem:
    """The face as a problem, with random costs: its optimum is one vertex (Ge, Wang, Xiong & Ye
    2021). Each cost pulls towards the nearer bound, so there is an optimum."""
    lower, upper = problem.bounds()
    fixed = face.ranking[face.inside :]
    pull = np.where(face.x - lower < upper - face.x, 1.0, np.where(upper < np.inf, -1.0, 0.0))
    lower[fixed] = upper[fixed] = face.x[fixed]
    pull[fixed] = 0.0
    return problem.with_data(
        pull * np.random.default_rng(seed).uniform(1.0, 2.0, len(pull)), lower, upper
    )
