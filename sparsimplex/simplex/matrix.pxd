cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Integers, Reals, copy_reals, fabs, subtract_multiple
from sparsimplex.form.problem cimport Problem

cdef double NEGLIGIBLE_ENTRY, PLACEHOLDER, LISTING_SHARE
cdef int LINE_OVERHEAD, MOST_DISORDER, SHORTEST_DENSE_ROW
cdef double COLUMN_ENTRY_COST, DENSE_ENTRY_COST


@cython.final
cdef class PivotRow:
    cdef Arena arena
    cdef int count
    cdef Integers variable
    cdef Reals value


@cython.final
cdef class Matrix:
    cdef Arena arena
    cdef int rows, size, entries
    cdef Integers start, row                    # by columns
    cdef Reals value
    cdef Integers row_start, row_split          # by rows: movable entries, then the others
    cdef Integers row_variable
    cdef Reals row_value
    cdef bint has_rows
    cdef Integers place, origin                 # from an entry by columns to its twin, and back
    cdef int movable_count, movable_entries
    cdef Integers order, rank                   # the movable variables first, and the inverse
    cdef Integers by_length                     # the variables, shortest columns first
    cdef int disorder                           # swaps since `order` followed `by_length`
    cdef Reals dense                            # the rows that have more entries than `dense_cost`
    cdef Integers dense_start
    cdef int dense_cost
    cdef bint meets_dense                       # whether the product under way uses any
    cdef Reals accumulator                      # by variable; zero between calls

    cdef void copy_columns(self, Problem problem) noexcept nogil
    cdef void copy_rows(self) noexcept nogil
    cdef void append_to_rows(self, int first_rank, int end_rank, Integers following) noexcept nogil
    cdef int copy_dense_rows(self) except -1
    cdef bint has_pattern_of(self, Problem problem) noexcept nogil
    cdef bint has_column_of(self, Problem problem, int col, int rows) noexcept nogil
    cdef int next_changed(self, Problem problem, int col) noexcept nogil
    cdef void take_column(self, Problem problem, int col) noexcept nogil
    cdef void set_movable(self, int variable, bint movable) noexcept nogil
    cdef void sort_by_length(self) noexcept nogil
    cdef void restore_order(self) noexcept nogil
    cdef void load_column(self, int variable, WorkVector vector) noexcept nogil
    cdef void add_column(self, int variable, double factor, Reals target) noexcept nogil
    cdef void add_listed_column(self, int variable, double factor, WorkVector target) noexcept nogil
    cdef double dot_column(self, int variable, Reals vector) noexcept nogil
    cdef void subtract_rows(self, WorkVector weights, Reals target) noexcept nogil
    cdef long long movable_work(self, WorkVector weights) noexcept nogil
    cdef long long price(self, WorkVector weights, PivotRow result) noexcept nogil
    cdef void price_by_columns(self, WorkVector weights, PivotRow result) noexcept nogil
    cdef void price_by_rows(self, WorkVector weights, PivotRow result) noexcept nogil
    cdef inline void drain(self, Integers variables, int length, PivotRow result) noexcept nogil
    cdef void price_few_rows(self, WorkVector weights, PivotRow result) noexcept nogil
    cdef void dot_listed(self, WorkVector weights, PivotRow listed, Reals products) noexcept nogil
    cdef inline void accumulate(self, WorkVector weights) noexcept nogil
