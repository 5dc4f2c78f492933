cimport cython

from sparsimplex.form.problem cimport BASIC, Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs


@cython.final
cdef class PhaseOne:
    cdef readonly Problem problem
    cdef Problem given

    cdef int find_violations(self, Reals column) except -1
    cdef int build(self, Reals column, int count) except -1
    @cython.locals(is_open=bint)
    cpdef Solution undo(self, Solution solved)
