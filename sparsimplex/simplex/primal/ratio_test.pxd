cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.form.problem cimport LOWER, UPPER
from sparsimplex.simplex.search.breakpoints cimport FAR, Breakpoints
from sparsimplex.simplex.state cimport State

cdef int FLIP, NO_LIMIT
cdef double BLAND_PIVOT_SHARE


@cython.final
cdef class PrimalRatioTest:
    cdef State state
    cdef Breakpoints breakpoints
    cdef bint lowest_index          # Bland's choice among ties
    cdef int side                   # the bound at which the leaving variable stops
    cdef double step                # the distance that the entering variable moves

    cdef int choose_leaving(self, int entering, double way, double goal, double least_pivot) noexcept nogil
    cdef void collect_bounds(self, double way, double least_pivot) noexcept nogil
    cdef void collect_phase_one(self, double way, double least_pivot) noexcept nogil
    @cython.locals(lower_index=bint)
    cdef int lowest_tied(self, int chosen) noexcept nogil
