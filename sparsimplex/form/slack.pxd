cimport cython

from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport INFINITY

@cython.locals(solution=Solution)
cdef Solution slack_solution(Problem problem)
