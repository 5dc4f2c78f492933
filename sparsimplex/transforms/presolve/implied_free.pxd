cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.fixed_column cimport BY_SIGN
from sparsimplex.transforms.presolve.lent_bounds cimport lend_bounds
from sparsimplex.transforms.presolve.side cimport Side
from sparsimplex.transforms.presolve.store cimport ROUNDED, Store
from sparsimplex.transforms.presolve.substitution cimport fill_of, substitute
from sparsimplex.transforms.presolve.tight_row cimport sole_obstacle
from sparsimplex.form.problem cimport LOWER, UPPER

cdef double PIVOT_SHARE, DOUBLETON_PIVOT_SHARE, DWARFING
cdef int MOST_FILL, LARGEST_PRODUCT, LONGEST_RECOUNT

cdef int remove_doubleton_equation(Store store, int row) except -1 nogil
cdef int remove_free_singleton(Store store, int col) except -1 nogil
cdef int substitute_if_free(Store store, int col) except -1 nogil
cdef double largest_of(Side side, int line) noexcept nogil
cdef int shortest_equation(Store store, int col) noexcept nogil
@cython.locals(lower_implied=bint, upper_implied=bint, news=bint)
cdef bint is_implied_free(Store store, int col) noexcept nogil
cdef (double, double) implied_range(
    Store store, int row, double entry, double least, double most
) noexcept nogil
cdef bint is_dwarfed(double others, double own) noexcept nogil
cdef (double, double) range_without(Store store, int row, int entry) noexcept nogil
cdef double remainder(double total, int infinite, double own) noexcept nogil
