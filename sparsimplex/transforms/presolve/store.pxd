cimport cython

from sparsimplex.form.activity cimport activity_range
from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, Integers, Reals, fabs
from sparsimplex.transforms.presolve.reduction_record cimport ReductionRecord
from sparsimplex.transforms.presolve.axis cimport Axis
from sparsimplex.form.problem cimport Problem

cdef double CANCELLED, ROUNDED, CLEAR_VIOLATION
cdef int ENTRIES_PER_CHANGE


@cython.final
cdef class Store:
    cdef Arena arena
    cdef int row_count, col_count           # of the original problem
    cdef Axis rows, cols
    cdef Reals cost, lower, upper           # as in `Problem`
    cdef Reals terms                        # by variable: the size of all that went into its bounds
    cdef double offset
    cdef ReductionRecord record
    cdef long long work                     # entries that the rules have visited
    cdef bint infeasible, unbounded         # either ends the presolve
    cdef Reals certificate                  # by variable: their Farkas multipliers, or their ray
    # By row: the finite parts of its least and greatest activity, and the infinite terms of each.
    cdef Reals least, most
    cdef Integers least_infinite, most_infinite
    cdef Integers changes                   # since those were measured

    cdef void load(self, Problem problem) noexcept nogil
    cdef bint is_equation(self, int row) noexcept nogil
    cdef void row_changed(self, int row) noexcept nogil
    cdef void bounds_changed(self, int variable) noexcept nogil
    cdef void shift_row(self, int row, double amount) noexcept nogil
    cdef double shifted(self, int variable, double bound, double amount) noexcept nogil
    cdef void shift_cost(self, int col, double amount) noexcept nogil
    cdef void remove_row(self, int row) noexcept nogil
    cdef void remove_column(self, int col) noexcept nogil
    cdef bint measure(self, int row) noexcept nogil


cdef double difference(double value, double amount) noexcept nogil
cdef double difference_at_scale(double value, double amount, double scale) noexcept nogil
