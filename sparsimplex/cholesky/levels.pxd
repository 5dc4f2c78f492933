cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport Arena, Integers, next_random
from sparsimplex.watching.watch cimport Watch

cdef int COARSEST, NODES_OF_ALL_LEVELS, MOST_LEVELS, EDGE_WORK, NODE_WORK
cdef double HEAVIEST, LEAST_SHRINKING, LONELY_SHARE


@cython.final
cdef class Levels:
    cdef Arena arena
    cdef Pattern graph
    cdef Watch watch
    cdef unsigned long long random
    cdef Py_ssize_t capacity        # of nodes
    cdef Pattern edges, strength    # the second is only a pool, in step with the first
    cdef Integers weight
    cdef Integers partner           # the node itself, if it has none
    cdef Integers merged            # the node of the next level that has it
    cdef Integers place
    cdef Integers number            # by node of the graph: from 1 while it is loaded, else 0
    cdef Integers visits, first
    cdef int top, paired

    cdef int draw(self, int count) noexcept nogil
    cdef int load(self, Integers nodes, int count) except -1 nogil
    cdef inline int reserve(self, int extra) except -1 nogil
    cdef int size(self, int level) noexcept nogil
    cdef int coarsen(self, int level, int goal) except -1 nogil
    cdef inline double heaviest(self) noexcept nogil
    cdef int pair_neighbours(self, int first, int stop) except -1 nogil
    cdef int pair_siblings(self, int first, int stop) except -1 nogil
    cdef inline int offer(self, int node, int waiting) noexcept nogil
    cdef int merge(self, int first, int stop) except -1 nogil
    cdef inline int absorb(self, int node) except -1 nogil
