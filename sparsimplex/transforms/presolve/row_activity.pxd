cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.fixed_column cimport fix_column
from sparsimplex.transforms.presolve.reduction_record cimport FORCING_ROW, ReductionRecord
from sparsimplex.transforms.presolve.store cimport CLEAR_VIOLATION, ROUNDED, Store, difference
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int reduce_by_activity(Store store, int row) except -1 nogil
cdef bint is_clear_violation(Store store, int row, double violation) noexcept nogil
cdef int refute_by_row(Store store, int row, double multiplier) noexcept nogil
@cython.locals(raises=bint)
cdef int force_row(Store store, int row, int side) except -1 nogil
cdef void undo_forcing_row(ReductionRecord record, Solution solution) noexcept nogil
