cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.fixed_column cimport side_by_sign
from sparsimplex.transforms.presolve.reduction_record cimport TRANSFERRED_BOUNDS, ReductionRecord
from sparsimplex.transforms.presolve.store cimport CLEAR_VIOLATION, Store, difference
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int LOWER_TRANSFERRED, UPPER_TRANSFERRED

cdef int remove_singleton_row(Store store, int row) except -1 nogil
@cython.locals(overflows=bint)
cdef int transfer_bounds(
    Store store, int source, int target, double ratio, double shift, int equation, double entry
) except -1 nogil
@cython.locals(rests=bint, at_upper=bint)
cdef void undo_transferred_bounds(ReductionRecord record, Solution solution) noexcept nogil
