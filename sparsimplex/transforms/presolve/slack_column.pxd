from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.reduction_record cimport SLACK_COLUMN, ReductionRecord
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int remove_slack_column(Store store, int col) except -1 nogil
cdef void undo_slack_column(ReductionRecord record, Solution solution) noexcept nogil
