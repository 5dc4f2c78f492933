cimport cython

from sparsimplex.simplex.dual.lagrangian_crash cimport LagrangianCrash, stage_work
from sparsimplex.simplex.state cimport State

cdef double PIVOTS_PER_VIOLATION, WIDEST, STEADY_PROGRESS, LEAD, STAGES_AHEAD, BUDGET_SHARE
cdef int FEWEST_ENTRIES


@cython.final
cdef class CrashTrigger:
    cdef State state
    cdef LagrangianCrash crash
    cdef bint armed                         # whether the crash may still be run
    cdef long long first_work, last_work, last_iteration
    cdef int last_violated

    cdef void begin(self) noexcept nogil
    cdef int fires(self) except -1 nogil
