cimport cython

from sparsimplex.form.allowances cimport near_zero
from sparsimplex.form.noise cimport Noise
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.native.arrays cimport INFINITY, Reals, copy_reals, fabs
from sparsimplex.proof.certificates cimport contradiction, endless_gain, must_vanish
from sparsimplex.proof.check cimport REFUSED, SURE, Check

cdef int MOST_CLEANINGS


@cython.final
cdef class Cleanup:
    cdef Problem problem
    cdef Check check

    cdef void compute_activities(self, Solution solution) noexcept
    cdef int feasibility(self, Solution solution) except -1
    @cython.locals(columns=int)
    cdef int point(self, Solution solution, Noise noise) except -1
    cdef void move_into_bounds(self, Reals value) noexcept
    @cython.locals(primal=int)
    cdef int optimality(self, Solution solution) except -1
    @cython.locals(cleared=bint, first=int, stop=int)
    cdef int certificate(self, Solution solution, bint is_ray, bint is_exact) except -1
    @cython.locals(term=int, total=int)
    cdef bint clear_terms(self, Reals vector, bint is_ray) noexcept
    cdef bint clear_signs(self, Reals vector, int first, int stop, double way) noexcept


cdef double largest_size(Reals vector, int first, int stop) noexcept
cdef void normalize(Reals vector, int first, int stop) noexcept
cdef bint clear_noise(Reals vector, int first, int stop, double share) noexcept
