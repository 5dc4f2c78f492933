"""Leaves out the costs of a problem that has a ray: any point of it then proves it unbounded."""

import numpy as np

from sparsimplex.arguments import FloatArray
from sparsimplex.form.problem import Problem, Solution


class WithoutCosts:
    keeps_variables, keeps_bounds = True, False

    def __init__(self, problem: Problem, ray: FloatArray) -> None:
        self.problem = problem.with_data(np.zeros(problem.cols + problem.rows), *problem.bounds())
        self.ray = ray

    def undo(self, solution: Solution) -> Solution:
        solution.certify(np.concatenate((self.ray, solution.farkas())))
        return solution
