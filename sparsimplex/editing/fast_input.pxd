cimport cython

from sparsimplex.native.arrays cimport Arena, Integers, Reals, copy_reals, fabs

cdef double LARGEST_NUMBER


@cython.final
cdef class Places:
    cdef Arena arena
    cdef int count
    cdef Integers index
    cdef bint ascends           # they are known to, and so to be distinct
    cdef bint is_one            # a lone index or name, and not a sequence of any length

    cdef bint take(self, items, int size) except -1


cdef bint is_plain_vector(values, int length) except -1
cdef Reals numbers(Arena arena, str name, values, int count, double absent) except *
