cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.cholesky.tree cimport Tree
from sparsimplex.native.arrays cimport Arena, Bytes, Integers

cdef int FREE_ZEROS, SHORTEST_SIBLING
cdef double ZERO_SHARE, SIBLING_ZERO_SHARE


@cython.final
cdef class Supernodes:
    cdef Arena arena
    cdef Tree tree
    cdef int size, count
    cdef Bytes sign                 # by node
    cdef Integers of_column
    cdef Integers first, parent     # by supernode; a root has the parent `count`
    cdef Pattern rows               # ascending, so its own columns come first

    @cython.locals(related=bint)
    cdef void find_ends(self, Integers end) noexcept nogil
    cdef void number(self, Integers end, Integers spare) noexcept nogil
    cdef void sort_by_sign(self, int first, int stop, Integers spare) noexcept nogil
    cdef int list_rows(self, Integers end, Integers latest) except -1 nogil
    cdef int climb(self, int row, Integers end, Integers latest, bint writing) except -1 nogil
