cimport cython

from sparsimplex.lu.factor cimport Factor
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, export_integers, export_reals
from sparsimplex.watching.watch cimport Watch


@cython.final
cdef class ArrayFactor:
    cdef Arena arena
    cdef Factor factor
    cdef WorkVector vector, unit

    cdef int load(self, places, entries) except -1
    cpdef object solve(self, places, entries, bint transposed)
    cpdef bint replace(self, int position, places, entries, double least_share) except -1
