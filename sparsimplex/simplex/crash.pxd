cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, Integers, fabs
from sparsimplex.form.problem cimport LOWER
from sparsimplex.simplex.state cimport State

cdef double PIVOT_SHARE
cdef int LONGEST_COLUMN, LONGEST_CHAIN

@cython.locals(free=bint)
cdef int crash(State state, bint keep_duals) except -1
cdef int longest_chain(State state, int col, Integers chain) noexcept nogil
cdef int open_pivot_row(State state, int col, Bytes closed) noexcept nogil
