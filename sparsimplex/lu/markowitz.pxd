cimport cython

from sparsimplex.lu.directory cimport Directory
from sparsimplex.lu.elimination cimport SMALLEST_PIVOT, Elimination
from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs
from sparsimplex.watching.watch cimport Watch

cdef int VECTORS_SEARCHED, SMALLEST_DENSE_SIZE
cdef double CANCELLED, DENSE_SHARE


@cython.final
cdef class Buckets:
    cdef Arena arena
    cdef int size
    cdef Integers following, preceding

    cdef void reset(self, int longest) noexcept nogil
    cdef inline void add(self, int vector, int length) noexcept nogil
    cdef inline void remove(self, int vector) noexcept nogil
    cdef inline int pass_on(self, int vector, bint is_barren) noexcept nogil


@cython.final
cdef class Markowitz:
    cdef Arena arena
    cdef Elimination record
    cdef VectorPool columns, rows
    cdef Buckets column_buckets, row_buckets
    cdef Directory long_columns, long_rows
    cdef double threshold
    cdef long long entries          # in the active part
    cdef Reals largest              # of each column; negative when unknown
    cdef Reals multiplier           # by row: the pivot column over the pivot, else zero
    cdef Integers seen              # by row: the last column found to have an entry there
    cdef int best_row, best_position
    cdef double best_cost

    cdef int eliminate(self, double threshold, Watch watch) except -1 nogil
    cdef void fill_buckets(self) noexcept nogil
    cdef bint find_pivot(self, int remaining) noexcept nogil
    cdef inline double least_pivot(self, int position) noexcept nogil
    cdef void search_column(self, int position, int length) noexcept nogil
    cdef void search_row(self, int row, int length) noexcept nogil
    cdef int pivot(self, int row, int position) except -1 nogil
    cdef int extract_column(self, int row, int position) except -1 nogil
    cdef inline double extract_entry(self, int row, int position) noexcept nogil
    cdef inline void remove_from_row(self, int row, int position) noexcept nogil
    cdef int update_column(self, int position, double factor, int first, int last) except -1 nogil
    cdef int update_long_column(self, int position, double factor, int first, int last) except -1 nogil
    cdef inline int add_to_row(self, int row, int position) except -1 nogil
    cdef void drop_cancelled(self, int position) noexcept nogil


cdef bint is_listed(Directory directory, int vector) noexcept nogil
