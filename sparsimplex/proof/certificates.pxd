cimport cython

from sparsimplex.form.allowances cimport ROUNDING, UNDERFLOW, residue
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Reals, copy_reals, fabs
from sparsimplex.proof.grading cimport BLUR, REFUSED, SENSITIVE, SURE, Grading, clear_noise

cdef int MOST_CLEANINGS


@cython.final
cdef class Certificates:
    cdef Problem problem
    cdef Sums sums
    cdef Grading grading
    cdef double noise

    @cython.locals(cleared=bint)
    cdef int farkas(self, Solution solution) except -1
    cdef int contradiction(self, Solution solution) noexcept
    cdef bint clear_unbalanced_columns(self, Reals y) noexcept
    @cython.locals(cleared=bint)
    cdef int ray(self, Reals ray) except -1
    cdef int endless_gain(self, Reals ray) noexcept
    cdef bint clear_blocked_rows(self, Reals ray) noexcept
    cdef bint is_blocked(self, int variable) noexcept
    cdef void normalize(self, Reals vector, int first, int stop, double way) noexcept
    cdef Reals copy_of(self, Reals certificate) except *
