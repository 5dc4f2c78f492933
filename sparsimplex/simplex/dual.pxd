cimport cython

from sparsimplex.problem cimport LOWER, UPPER
from sparsimplex.simplex.breakpoints cimport Breakpoints
from sparsimplex.simplex.dual_feasibility cimport (
    flip_or_shift, perturb_costs, unflippable_violation, use_phase_one_bounds,
)
from sparsimplex.simplex.dual_pricing cimport DualPricing
from sparsimplex.simplex.dual_ratio cimport DualRatioTest
from sparsimplex.simplex.implied_bounds cimport ImpliedBounds
from sparsimplex.simplex.sifting cimport Sifting, is_wide
from sparsimplex.simplex.stall_guard cimport StallGuard
from sparsimplex.simplex.state cimport GO_ON, INFEASIBLE, OPTIMAL, REBUILD, STALLED, State

cdef double SHIFTABLE_VIOLATION
cdef int DEGENERATE_RUN


@cython.final
cdef class Dual:
    cdef State state
    cdef DualPricing pricing
    cdef DualRatioTest ratio_test
    cdef StallGuard guard
    cdef ImpliedBounds implied
    cdef Sifting sifting                    # None unless the problem is wide
    cdef bint sifts
    cdef bint priced                        # whether the reduced costs are those of the true costs
    cdef bint perturbed
    cdef int degenerate_steps

    @cython.locals(will_sift=bint)
    cdef int run(self, int rule, double perturbation, bint cold) except -1 nogil
    cdef int run_phase_one(self) except -1 nogil
    cdef int run_phase(self, int phase) except -1 nogil
    cdef int rebuild(self) except -1 nogil
    cdef bint admitted(self, int columns) noexcept nogil
    @cython.locals(above=bint)
    cdef int iterate(self) except -1 nogil
    @cython.locals(degenerate=bint)
    cdef int after_pivot(self, long long work) except -1 nogil
    cdef int without_pivot(self, double excess) noexcept nogil
    cdef void update_duals(self, int position, int entering) noexcept nogil
