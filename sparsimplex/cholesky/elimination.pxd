cimport cython

from sparsimplex.cholesky.factor cimport Factor
from sparsimplex.cholesky.panels cimport WIDEST, Panels
from sparsimplex.native.arrays cimport Arena, Integers, Reals, fabs, sqrt, subtract_multiple
from sparsimplex.native.atomics cimport raise_count, read_count, yield_core
from sparsimplex.native.blas cimport add_product
from sparsimplex.watching.watch cimport Watch

cdef double HUGE_PIVOT
cdef int FEWEST_PRODUCTS, PLAIN_COLUMNS, NEXT_TASK, ABANDONED, LOST, WAITING_WORK


@cython.final
cdef class Elimination:
    cdef Arena arena
    cdef Factor factor
    cdef Panels panels
    cdef Watch watch
    cdef Reals entries
    cdef double shift
    cdef Integers progress          # by panel: whether it is done
    cdef Integers counters

    # The panel at hand.
    cdef int first, width
    cdef Py_ssize_t at, height
    cdef double sign
    cdef Integers place             # by row of the matrix: its row in the panel
    cdef Reals largest              # by column: what its diagonal has been

    cdef Integers mapped            # by row of an update: its row in the panel
    cdef Reals product

    cdef int take_tasks(self) except -1 nogil
    cdef int compute(self, int panel) except -1 nogil
    cdef void load(self, int panel) noexcept nogil
    @cython.locals(at=Py_ssize_t, rows=Py_ssize_t)
    cdef int update(self, int source, int offset) except -1 nogil
    cdef void scatter(self, int rows, int cols) noexcept nogil
    cdef void factorize(self, int first, int stop) noexcept nogil
    cdef inline double regularized(self, double pivot, double largest) noexcept nogil
