cimport cython

from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.reduction_record cimport TIGHT_ROW, ReductionRecord
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int sole_lock(Store store, int col, double direction) noexcept nogil
cdef int tighten_locking_row(Store store, int col) except -1 nogil
cdef int make_tight(Store store, int row, int side) except -1 nogil
cdef void undo_tight_row(ReductionRecord record, Solution solution) noexcept nogil
