from sparsimplex.native.arrays cimport Reals


cdef class Equations:
    cdef double primal_tolerance, dual_tolerance, mu
    cdef Reals slip                 # by variable
    cdef bint has_slip

    cdef int factorize(self, Reals theta, Reals dual_regularization) except -1 nogil
    cdef int solve(self, Reals primal_side, Reals dual_side, Reals dx, Reals dy) except -1 nogil
