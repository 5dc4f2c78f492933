cimport cython

from sparsimplex.native.arrays cimport LARGEST_POOL, Arena, Integers, export_integers
from sparsimplex.watching.watch cimport Watch


@cython.final
cdef class Pattern:
    cdef Arena arena
    cdef readonly int size
    cdef readonly long long entries
    cdef long long capacity
    cdef Integers start, index

    cdef int reserve(self, int extra) except -1 nogil
    cpdef Pattern graph(self, Watch watch)
