cimport cython

from sparsimplex.transforms.presolve.fixed_column cimport BY_SIGN, side_by_sign
from sparsimplex.transforms.presolve.journal cimport SUBSTITUTION, Journal
from sparsimplex.transforms.presolve.side cimport Side
from sparsimplex.transforms.presolve.store cimport Store, difference_at_scale
from sparsimplex.native.arrays cimport fabs
from sparsimplex.form.problem cimport BASIC, UPPER, Solution

cdef int substitute(Store store, int row, int col, double pivot, int side) except -1 nogil
cdef void undo_substitution(Journal journal, Solution solution) noexcept nogil
cdef double changed_entry(Side side, int place, double amount) noexcept nogil
cdef int subtract_product(Side along, Side across, int factors, int line, double pivot) except -1 nogil
cdef long long crossing_entries(Side side, int line, Side other) noexcept nogil
cdef long long fill_of(Store store, int row, int col) noexcept nogil
