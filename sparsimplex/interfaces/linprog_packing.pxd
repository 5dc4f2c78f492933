cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, copy_plain
from sparsimplex.packing cimport Packed, is_small, plain_length, take

@cython.locals(is_plain=bint, middle=int)
cpdef Packed pack_call(c, A_ub, b_ub, A_eq, b_eq, bounds)
cdef int row_count(A, b) except -2
cdef bint take_bounds(Packed packed, bounds) except -1
cdef bint take_pair(Packed packed, pair, int first, int count) except -1
@cython.locals(is_number=bint)
cdef bint take_bound(Reals target, int first, bound, int count, double absent) except -1
