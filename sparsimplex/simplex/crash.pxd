cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, fabs
from sparsimplex.form.problem cimport LOWER
from sparsimplex.simplex.state cimport State

cdef double PIVOT_SHARE
cdef int LONGEST_COLUMN

@cython.locals(free=bint)
cdef int crash(State state, bint keep_duals) except -1
cdef int open_pivot_row(State state, int col, Bytes closed) noexcept nogil
