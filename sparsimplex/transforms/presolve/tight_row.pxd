cimport cython

from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.journal cimport TIGHT_ROW, Journal
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int sole_obstacle(Store store, int col, double way) noexcept nogil
cdef int tighten_obstacle(Store store, int col) except -1 nogil
cdef int make_tight(Store store, int row, int side) except -1 nogil
cdef void undo_tight_row(Journal journal, Solution solution) noexcept nogil
