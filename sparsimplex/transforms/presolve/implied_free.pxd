cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.fixed_column cimport BY_SIGN
from sparsimplex.transforms.presolve.transferred_bounds cimport transfer_bounds
from sparsimplex.transforms.presolve.axis cimport Axis
from sparsimplex.transforms.presolve.store cimport ROUNDED, Store
from sparsimplex.transforms.presolve.substitution cimport fill_of, substitute
from sparsimplex.transforms.presolve.tight_row cimport sole_lock
from sparsimplex.form.problem cimport LOWER, UPPER

cdef double PIVOT_SHARE, DOUBLETON_PIVOT_SHARE, CANCELLATION_RATIO
cdef int MOST_FILL, LARGEST_PRODUCT, LONGEST_RECOUNT

cdef int remove_doubleton_equation(Store store, int row) except -1 nogil
cdef int remove_free_singleton(Store store, int col) except -1 nogil
cdef int substitute_if_free(Store store, int col) except -1 nogil
cdef double largest_of(Axis axis, int vector) noexcept nogil
cdef int shortest_equation(Store store, int col) noexcept nogil
@cython.locals(lower_implied=bint, upper_implied=bint, implies_more=bint)
cdef bint is_implied_free(Store store, int col) noexcept nogil
cdef (double, double) implied_range(
    Store store, int row, double entry, double least, double most
) noexcept nogil
cdef bint risks_cancellation(double others, double own) noexcept nogil
cdef (double, double) range_without(Store store, int row, int entry) noexcept nogil
cdef double residual_activity(double total, int infinite, double own) noexcept nogil
