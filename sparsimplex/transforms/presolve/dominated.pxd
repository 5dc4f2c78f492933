cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs
from sparsimplex.transforms.presolve.fixed_column cimport fix_column
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.transforms.presolve.tight_row cimport make_tight
from sparsimplex.form.problem cimport LOWER, UPPER

cdef double DOMINANCE_MARGIN, CLEAR_DUAL


@cython.final
cdef class DualBounds:
    cdef Arena arena
    cdef Reals lower, upper         # by row

    cdef int reduce(self, Store store) except -1 nogil
    cdef bint derive(self, Store store) noexcept nogil
    cdef int fix_if_dominated(self, Store store, int col) except -1 nogil
    cdef int tighten_row(self, Store store, int row) except -1 nogil
