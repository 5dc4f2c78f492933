cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Integers, Reals
from sparsimplex.watching.watch cimport Watch

cdef int ENTRY_WORK, PRODUCT_WORK


@cython.final
cdef class Graph:
    cdef Arena arena
    cdef Problem problem
    cdef Watch watch
    cdef int size, kept
    cdef Integers variable, node    # each the inverse of the other
    cdef Integers start, neighbour
    cdef Integers later             # by node: where its neighbours of higher number begin
    cdef Integers eliminated        # and where the eliminated ones do
    cdef Reals value
    cdef Integers mirror            # by entry: its place in the neighbour's list
    cdef Integers cursor            # by node, while the lists are filled

    cdef void lay_out(self) noexcept nogil
    cdef int fill(self) except -1 nogil
    cdef inline void append(self, int place, int neighbour, double value) noexcept nogil
    cpdef Pattern triangle(self, double most_entries)
    cdef long long list_column(self, int place, Pattern triangle, Integers seen) noexcept nogil
