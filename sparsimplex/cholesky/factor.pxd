cimport cython

from sparsimplex.cholesky.panels cimport Panels
from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport Arena, Reals
from sparsimplex.native.blas cimport solve_down, solve_up

cdef int NARROWEST_BLOCK, SMALLEST_BLOCK


@cython.final
cdef class Factor:
    cdef Arena arena
    cdef Panels panels
    cdef Pattern triangle
    cdef Reals value                # the panels, each by columns
    cdef Reals inverse              # of the diagonal
    cdef Reals below

    @cython.locals(at=Py_ssize_t)
    cdef inline void solve_forward(self, int panel, Reals x) noexcept nogil
    @cython.locals(at=Py_ssize_t)
    cdef inline void solve_backward(self, int panel, Reals x) noexcept nogil
