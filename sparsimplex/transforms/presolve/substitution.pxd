cimport cython

from sparsimplex.transforms.presolve.fixed_column cimport BY_SIGN, side_by_sign
from sparsimplex.transforms.presolve.reduction_record cimport SUBSTITUTION, ReductionRecord
from sparsimplex.transforms.presolve.axis cimport Axis
from sparsimplex.transforms.presolve.store cimport Store, difference_at_scale
from sparsimplex.native.arrays cimport fabs
from sparsimplex.form.problem cimport BASIC, UPPER, Solution

cdef int substitute(Store store, int row, int col, double pivot, int side) except -1 nogil
cdef void undo_substitution(ReductionRecord record, Solution solution) noexcept nogil
cdef double changed_entry(Axis axis, int place, double amount) noexcept nogil
cdef int subtract_product(Axis along, Axis across, int factors, int vector, double pivot) except -1 nogil
cdef long long crossing_entries(Axis axis, int vector, Axis other) noexcept nogil
cdef long long fill_of(Store store, int row, int col) noexcept nogil
