cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.transforms.presolve.fixed_column cimport side_by_sign
from sparsimplex.transforms.presolve.journal cimport LENT_BOUNDS, Journal
from sparsimplex.transforms.presolve.store cimport CLEAR_VIOLATION, Store, difference
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Solution

cdef int LOWER_LENT, UPPER_LENT

cdef int remove_singleton_row(Store store, int row) except -1 nogil
cdef int lend_bounds(
    Store store, int lender, int borrower, double ratio, double shift, int equation, double entry
) except -1 nogil
@cython.locals(at_upper=bint)
cdef void undo_lent_bounds(Journal journal, Solution solution) noexcept nogil
