from sparsimplex.form.allowances cimport ROUNDING, UNDERFLOW, near_zero
from sparsimplex.form.problem cimport Solution
from sparsimplex.native.arrays cimport INFINITY, Reals, fabs
from sparsimplex.proof.check cimport BLUR, REFUSED, SENSITIVE, SURE, Check

cdef int contradiction(Check check, Solution solution, double noise) noexcept
cdef int endless_gain(Check check, Reals ray) noexcept
cdef bint must_vanish(Check check, int variable) noexcept
