cimport cython

from sparsimplex.form.problem cimport LOWER, UPPER
from sparsimplex.simplex.dual.trial cimport Trial
from sparsimplex.simplex.search.breakpoints cimport Breakpoints
from sparsimplex.simplex.dual.feasibility cimport (
    flip_or_shift, perturb_costs, shift_costs, unflippable_violation, use_phase_one_bounds,
)
from sparsimplex.simplex.crash cimport crash
from sparsimplex.simplex.dependence cimport is_rounded_zero
from sparsimplex.simplex.dual.crash_trigger cimport CrashTrigger
from sparsimplex.simplex.dual.pricing cimport DualPricing
from sparsimplex.simplex.dual.ratio_test cimport DualRatioTest
from sparsimplex.simplex.dual.implied_bounds cimport ImpliedBounds
from sparsimplex.simplex.dual.sifting cimport Sifting, is_wide
from sparsimplex.simplex.search.stall_guard cimport StallGuard
from sparsimplex.simplex.state cimport (
    PREPARING, GO_ON, INFEASIBLE, OPTIMAL, PAUSED, REBUILD, STALLED, State,
)

cdef double SHIFTABLE_VIOLATION
cdef int DEGENERATE_RUN, FEW_UPDATES, LONG_RUN


@cython.final
cdef class Dual:
    cdef State state
    cdef DualPricing pricing
    cdef DualRatioTest ratio_test
    cdef StallGuard guard
    cdef Trial trial
    cdef CrashTrigger trigger
    cdef int restarts
    cdef ImpliedBounds implied              # None until they are derived
    cdef Sifting sifting
    cdef int rule
    cdef int blocked                        # the position whose row is the Farkas vector
    cdef int step                           # the next one, or the outcome
    cdef bint imposed                       # whether the run has tighter bounds than the true ones
    cdef bint sifts, perturbed
    cdef long long sifts_from               # the iteration at which sifting is to begin, or -1
    cdef int degenerate_steps

    cdef int begin_cold(self, int rule) except -1 nogil
    cdef int begin_warm(self, int rule, double perturbation, bint shifts) except -1 nogil
    cdef int begin_from_crash_prices(self) except -1 nogil
    cdef int prepare(self, int rule, double perturbation) except -1 nogil
    cdef int derive_implied_bounds(self) except -1 nogil
    cdef int begin_phase_one(self) except -1 nogil
    cdef int end_phase_one(self) except -1 nogil
    cdef int begin_phase_two(self) except -1 nogil
    cdef int begin_phase(self, int phase) except -1 nogil
    @cython.locals(leans=bint)
    cdef int run(self) except -1 nogil
    cdef void end(self) noexcept nogil
    cdef int rebuild(self) except -1 nogil
    cdef int check_stall(self) noexcept nogil
    cdef int advance_crash(self) except -1 nogil
    cdef bint admitted(self, int columns) noexcept nogil
    @cython.locals(above=bint)
    cdef int iterate(self) except -1 nogil
    @cython.locals(degenerate=bint)
    cdef int after_pivot(self, long long work) except -1 nogil
    cdef int without_pivot(self, double excess) noexcept nogil
    cdef void update_duals(self, int position, int entering) noexcept nogil
