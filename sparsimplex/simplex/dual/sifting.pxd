cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, fabs
from sparsimplex.form.problem cimport UPPER
from sparsimplex.simplex.search.candidates cimport Candidates
from sparsimplex.simplex.state cimport LEAST_PIVOT, State

cdef double SHORTEST_MEAN_COLUMN, WIDE, ARTIFICIAL_RANGE
cdef int FEWEST_ROWS, FIRST_PER_ROW


@cython.final
cdef class Sifting:
    cdef Arena arena
    cdef State state
    cdef Bytes aside                # by column
    cdef int aside_count
    cdef double range               # between a bound and its artificial partner
    cdef Candidates candidates

    cdef int begin(self) except -1 nogil
    cdef void end(self) noexcept nogil
    cdef void keep_best_of_row(self, int row) noexcept nogil
    cdef inline double margin(self, int col) noexcept nogil
    cdef void admit(self, int col) noexcept nogil
    cdef int admit_violated(self) noexcept nogil
    cdef int admit_helpers(self, double sign) noexcept nogil
    cdef int admit_listed(self) noexcept nogil


@cython.locals(coupled=bint)
cdef bint is_wide(State state) noexcept nogil
