cimport cython

from sparsimplex.native.arrays cimport (
    Arena, Integers, Reals, export_integers, export_reals,
)

cdef int FIRST_CAPACITY


@cython.final
cdef class RecordList:
    cdef Arena arena
    cdef readonly int count
    cdef int capacity
    cdef Integers owner, target, line
    cdef Reals value

    cpdef int add(self, int owner, int target, double value, int line) except -1
    cdef void _grow(self) except *


@cython.locals(arena=Arena, keys=Integers, given=Integers, free=Integers, order=Integers,
               count=int, k=int, item=int, key=int, total=int, size=int)
cpdef object sorted_by(object key_array, int key_count, object item_array)
