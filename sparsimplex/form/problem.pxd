cimport cython

from sparsimplex.native.arrays cimport (
    Arena, Bytes, Integers, Reals, copy_reals, export_bytes, export_integers, export_reals,
)
from sparsimplex.packing cimport Packed

cdef int LOWER, BASIC, UPPER, FREE


@cython.final
cdef class Problem:
    cdef Arena arena
    cdef object matrix_owner        # keeps the matrix alive, which problems may share
    cdef readonly long long matrix_version      # tells the states of a matrix under edit apart
    cdef readonly int rows, cols, entries
    cdef readonly double offset     # always in the user's units
    cdef Integers start, row
    cdef Reals value
    cdef Reals cost, lower, upper   # by variable; only a refinement LP has costs on rows
    # What a 1 here is in the user's units, in which the tolerances are meant.
    cdef Reals unit                 # by variable
    cdef readonly double objective_unit

    cdef int allocate_matrix(self) except -1
    cpdef int load(self, model) except -1
    cdef void load_objective(self, Reals given, double offset, bint maximize) noexcept
    cdef void load_bounds(self, int first, int count, Reals lower, Reals upper) noexcept
    cdef Problem sibling(self)
    cpdef Problem uncrossed(self)


@cython.final
cdef class Solution:
    cdef Arena arena
    cdef readonly int rows, cols
    cdef Reals value                # of the columns, then the row activities
    cdef Reals multiplier           # reduced costs, then duals
    cdef Bytes status
    cdef public bint has_certificate
    cdef Reals certificate          # a ray in the columns' part, a Farkas vector in the rows'


cpdef Problem problem_of(model)
cdef Problem unpacked(Packed packed)
