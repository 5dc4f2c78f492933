cimport cython

from sparsimplex.cholesky.panels cimport Panels
from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport Arena, Reals


@cython.final
cdef class Factor:
    cdef Arena arena
    cdef Panels panels
    cdef Pattern triangle
    cdef Reals value                # the panels, each by columns
    cdef Reals inverse              # of the diagonal
