"""The optimal face that an interior point has found: which variables are on their bounds."""

from typing import NamedTuple

import numpy as np

from sparsimplex.arguments import FloatArray, IndexArray
from sparsimplex.form.problem import Problem


class Face(NamedTuple):
    """`x` and `z` are complementary. The variables deepest inside their bounds rank first."""

    x: FloatArray
    z: FloatArray
    ranking: IndexArray
    inside: int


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
