cimport cython

from sparsimplex.form.allowances cimport ROUNDING, UNDERFLOW, near_zero
from sparsimplex.form.problem cimport Solution
from sparsimplex.native.arrays cimport INFINITY, Reals, fabs
from sparsimplex.proof.check cimport BLUR, LOOSE, REFUSED, SENSITIVE, SURE, Check

cdef int contradiction(Check check, Solution solution, bint is_exact) except -1
cdef int endless_gain(Check check, Reals ray, bint is_exact) except -1
@cython.locals(term=int, total=int)
cdef double negligible_part(Check check, Reals vector, bint is_ray) except -1
cdef bint must_vanish(Check check, int variable) noexcept
