cimport cython

from sparsimplex.cholesky.levels cimport COARSEST, Levels
from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, Integers, export_bytes
from sparsimplex.watching.watch cimport Watch

cdef int BETWEEN, SEEDS, RUNS, RUN_SHRINKING, PATIENCE, MOST_PASSES, EDGE_WORK, HEAP_WORK
cdef double LARGEST_SIDE


@cython.final
cdef class Separator:
    cdef Arena arena
    cdef Levels levels
    cdef Watch watch
    cdef int first, stop            # the nodes of the level at hand
    cdef Bytes side
    cdef Integers weights           # of both sides, and of the separator
    cdef Bytes best_seed, best_run
    cdef int target                 # the side to which the pass moves
    cdef Integers gain, place, heap
    cdef int heaped
    cdef Integers changes           # the nodes that the pass has pulled or moved, in order
    cdef int changed

    cdef int start(self) except -1 nogil
    cdef double keep_if_below(self, double least, Bytes kept) noexcept nogil
    cdef void take(self, Bytes kept) noexcept nogil
    cdef void weigh(self) noexcept nogil
    cdef inline double cost(self) noexcept nogil
    cdef int grow(self) except -1 nogil
    cdef int descend(self, int level, int finest) except -1 nogil
    cdef int improve(self) except -1 nogil
    cdef int make_pass(self) except -1 nogil
    cdef inline void put(self, int node, int side) noexcept nogil
    cdef int move(self, int node) except -1 nogil
    cdef int pull(self, int node) except -1 nogil
    cdef int enter(self, int node) except -1 nogil
    cdef inline void rise(self, int node, int place) noexcept nogil
    cdef int pop(self) noexcept nogil
