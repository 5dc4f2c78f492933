cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs, sqrt
from sparsimplex.simplex.state cimport State

cdef int SWEEPS, ROUNDS_PER_REVIEW, ROUNDS_PER_BALANCE, ROUNDS_PER_STAGE, MOST_STAGES
cdef int COLUMN_OVERHEAD, BALANCED_STAGES
cdef double NEARLY_ATTRACTIVE, GOOD_ERROR, USABLE_ERROR, VIOLATION_WEIGHT, LARGEST_CHANGE
cdef double LEAST_PROGRESS


@cython.final
cdef class LagrangianCrash:
    cdef Arena arena
    cdef State state
    cdef double penalty, last_error
    cdef double limit                       # on the watch's work
    cdef int stage
    cdef Reals x, earlier_x, inverse_norm   # by column
    cdef Integers active                    # the columns that the sweeps visit
    cdef int active_count
    cdef Reals price, earlier_price, activity, pull    # by row

    @cython.locals(hopeless=bint, settled=bint)
    cdef int run_stage(self) except -1 nogil
    cdef bint is_usable(self) noexcept nogil
    cdef int run_rounds(self, int stage) except -1 nogil
    cdef double error(self) noexcept nogil
    cdef void begin(self) noexcept nogil
    cdef void project_rows(self) noexcept nogil
    cdef void review(self) noexcept nogil
    cdef long long sweep(self) noexcept nogil
    cdef void balance(self) noexcept nogil
    @cython.locals(at_bound=bint)
    cdef void impose(self) noexcept nogil


cdef double stage_work(State state) noexcept nogil
