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
    cdef Reals value
    cdef Integers cursor
    cdef Reals sums                 # by kept node; zero between uses

    cdef void lay_out(self) noexcept nogil
    cdef int fill(self) except -1 nogil
    cdef inline void append(self, int place, int neighbour, double value) noexcept nogil
    cdef void rewind(self) noexcept nogil
    cpdef Pattern triangle(self, double most_entries)
    cdef long long list_column(self, int place, Pattern triangle, Integers seen) noexcept nogil
    cdef int assemble(
        self, Reals diagonal, Reals inverse, Pattern triangle, Reals entries
    ) except -1 nogil
    cdef void multiply(self, Reals diagonal, Reals vector, Reals result) noexcept nogil
    cdef void eliminate(self, Reals inverse, Reals right_side, Reals kept_side) noexcept nogil
    cdef void substitute(
        self, Reals inverse, Reals right_side, Reals kept_part, Reals solution
    ) noexcept nogil
