cimport cython

from sparsimplex.form.allowances cimport CANCELLATION, EPSILON, allowance, least_size, residue
from sparsimplex.form.sums cimport Sums
from sparsimplex.native.arrays cimport INFINITY, Reals, fabs, sqrt

cdef int REFUSED, LOOSE, SENSITIVE, BLURRED, DUSTY, SURE
cdef double SAFETY, BLUR


@cython.final
cdef class Grading:
    cdef Sums sums
    cdef double primal_tolerance, dual_tolerance, least_size
    cdef readonly double primal_share, dual_share   # by which a sum of a sure answer may miss

    cdef double reach(self, double size, double bound) noexcept
    cdef int vanishing(self, int variable, double ceiling) noexcept


cdef bint clear_noise(Reals vector, int first, int stop, double noise) noexcept
