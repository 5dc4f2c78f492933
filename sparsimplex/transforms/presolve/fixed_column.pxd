from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.reduction_record cimport FIXED_COLUMN, ReductionRecord
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.form.problem cimport FREE, LOWER, UPPER, Solution

cdef int BY_SIGN

cdef int fix_column(Store store, int col, int side) except -1 nogil
cdef void undo_fixed_column(ReductionRecord record, Solution solution) noexcept nogil
cdef int fix_if_unlocked(Store store, int col) except -1 nogil
cdef int side_by_sign(double multiplier) noexcept nogil
