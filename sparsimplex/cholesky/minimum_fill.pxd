cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.lu.markowitz cimport Buckets
from sparsimplex.native.arrays cimport Arena, Bytes, Integers, Words, export_integers, sqrt
from sparsimplex.watching.watch cimport Watch

cdef double CROWDED
cdef int PLACE_WORK, NODE_WORK


@cython.final
cdef class MinimumFill:
    cdef Arena arena
    cdef Pattern graph
    cdef Pattern pool               # of all lists; a new element's goes to its end
    cdef int size
    cdef Integers first, length     # of each list
    cdef Integers elements          # how many of them begin a node's list
    cdef Integers degree            # of a node; for an element, the weight of its nodes
    cdef Integers weight            # how many nodes a supervariable has; 0 once it is gone
    cdef Integers next_member, last_member   # the chain of those nodes
    cdef Words outside              # by element; 0 once it is absorbed
    cdef unsigned long long stamp
    cdef Integers hash_head, hash_next, key, seen
    cdef int tick
    cdef Buckets buckets
    cdef Bytes late
    cdef Integers rank              # a node's bucket, unless it is late
    cdef int least                  # no bucket below it has a node
    cdef int front                  # the weight of the new element
    cdef Integers order
    cdef int done, crowded
    cdef Watch watch
    cdef double flops, most_flops, last_work
    cdef long long work

    cdef bint has_ended(self) noexcept nogil
    cdef int load(self, Watch watch) except -1 nogil
    cdef inline void file(self, int node, int rank) noexcept nogil
    cdef void admit_late(self) noexcept nogil
    cdef int eliminate(self, int pivot) except -1 nogil
    cdef void emit(self, int node) noexcept nogil
    cdef int gather(self, int pivot) except -1 nogil
    cdef inline void take(self, int first, int last) noexcept nogil
    cdef inline void subtract_from_elements(self, int node) noexcept nogil
    @cython.locals(beyond=cython.longlong, total=cython.longlong)
    cdef inline void prune(self, int node, int pivot) noexcept nogil
    cdef void merge_indistinguishable(self, int key) noexcept nogil
    cdef inline bint is_indistinguishable(self, int node, int other) noexcept nogil
    cdef void finish(self, int pivot) noexcept nogil


cpdef double crowded_degree(int size) noexcept nogil
