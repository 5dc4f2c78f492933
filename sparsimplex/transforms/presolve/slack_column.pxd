from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.journal cimport SLACK_COLUMN, Journal
from sparsimplex.transforms.presolve.store cimport Store
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int remove_slack_column(Store store, int col) except -1 nogil
cdef void undo_slack_column(Journal journal, Solution solution) noexcept nogil
