cimport cython

from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.fixed_column cimport fix_column
from sparsimplex.transforms.presolve.reduction_record cimport MERGED_COLUMNS, ReductionRecord
from sparsimplex.transforms.presolve.transferred_bounds cimport transfer_bounds
from sparsimplex.transforms.presolve.parallel_vectors cimport ParallelFinder
from sparsimplex.transforms.presolve.store cimport Store, difference
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Solution

cdef int remove_parallel_rows(Store store, ParallelFinder finder) except -1 nogil
cdef int remove_parallel_columns(Store store, ParallelFinder finder) except -1 nogil
@cython.locals(unlimited=bint)
cdef int fix_if_dominated(Store store, int col, int other, double ratio, double excess) except -1 nogil
cdef int merge_columns(Store store, int kept, int dropped, double ratio) except -1 nogil
cdef void undo_merged_columns(ReductionRecord record, Solution solution) noexcept nogil
cdef int nonbasic_side(double lower, double upper) noexcept nogil
cdef double value_on(int side, double lower, double upper) noexcept nogil
