cimport cython

from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.transforms.presolve.fixed_column cimport fix_column
from sparsimplex.transforms.presolve.journal cimport MERGED_COLUMNS, Journal
from sparsimplex.transforms.presolve.lent_bounds cimport lend_bounds
from sparsimplex.transforms.presolve.parallel_lines cimport ParallelFinder
from sparsimplex.transforms.presolve.store cimport Store, difference
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Solution

cdef int remove_parallel_rows(Store store, ParallelFinder finder) except -1 nogil
cdef int remove_parallel_columns(Store store, ParallelFinder finder) except -1 nogil
@cython.locals(unlimited=bint)
cdef int fix_if_dearer(Store store, int col, int other, double ratio, double excess) except -1 nogil
cdef int merge_columns(Store store, int kept, int gone, double ratio) except -1 nogil
cdef void undo_merged_columns(Journal journal, Solution solution) noexcept nogil
cdef int resting_side(double lower, double upper) noexcept nogil
cdef double value_on(int side, double lower, double upper) noexcept nogil
