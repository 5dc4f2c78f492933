cimport cython

from sparsimplex.form.problem cimport BASIC, LOWER
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Integers, Reals, export_reals, fabs, power_of_two,
)
from sparsimplex.simplex.state cimport SMALLEST_SIDE, State

cdef double LEAST_GAIN, LEAST_ROUND_GAIN, LEAST_PIVOT, SIDE_SIZE, NONZERO_WORK, ENTRY_WORK
cdef int SPARE_TRIES, MOST_ROUNDS


@cython.final
cdef class MaxVolume:
    cdef Arena arena
    cdef State state
    cdef Reals root, estimate       # by variable
    cdef readonly long long exchanges
    cdef public double last_work

    @cython.locals(count=int, gain=double)
    cdef int improve(self) except -1
    cdef int estimate_columns(self) except -1 nogil
    cdef double try_columns(self, Integers ranking, int count) except? -1.0 nogil
    cdef double try_column(self, int entering) except? -1.0 nogil
    cdef int solve(self, WorkVector vector, bint transposed) except -1 nogil
    cdef double solve_work(self, int count) noexcept nogil
    cdef int spend(self, double work) except -1 nogil
