cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport Arena, Integers
from sparsimplex.watching.watch cimport Watch

cdef int EDGE_WORK, NODE_WORK


@cython.final
cdef class Tree:
    cdef Arena arena
    cdef readonly Pattern graph
    cdef Watch watch
    cdef readonly int size
    cdef readonly double flops, entries
    cdef Integers order, rank       # the node of each column, and the column of each node
    cdef Integers parent
    cdef Integers length            # with the diagonal
    cdef Integers subtree           # how many columns it has

    cdef int find_parents(self, Integers ancestor) except -1 nogil
    cdef void postorder(self, Integers longest, Integers place, Integers free) noexcept nogil
    cdef void move(self, Integers array, Integers place, Integers copy) noexcept nogil
    cdef int count_lengths(
        self, Integers ancestor, Integers last_leaf, Integers last_seen
    ) except -1 nogil


cdef int root_of(Integers ancestor, int col) noexcept nogil
