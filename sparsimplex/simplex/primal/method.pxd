cimport cython

from sparsimplex.form.problem cimport LOWER, UPPER
from sparsimplex.simplex.dependence cimport is_rounded_zero
from sparsimplex.simplex.search.breakpoints cimport Breakpoints
from sparsimplex.simplex.primal.partial_pricing cimport PartialPricing
from sparsimplex.simplex.primal.feasibility cimport PrimalFeasibility
from sparsimplex.simplex.primal.pricing cimport PrimalPricing
from sparsimplex.simplex.primal.ratio_test cimport FLIP, NO_LIMIT, PrimalRatioTest
from sparsimplex.simplex.search.rules cimport BLAND, PARTIAL
from sparsimplex.simplex.search.stall_guard cimport StallGuard
from sparsimplex.simplex.state cimport (
    GO_ON, INFEASIBLE, OPTIMAL, PAUSED, PREPARING, REBUILD, STALLED, UNBOUNDED, State,
)

cdef double RAY_NOISE
cdef int DEGENERATE_RUN


@cython.final
cdef class Primal:
    cdef State state
    cdef long long work                     # of the latest pivot, until it is reported
    cdef int rule
    cdef int unblocked                      # the variable whose edge is the ray
    cdef int step                           # the next one, or the outcome
    cdef PrimalPricing pricing
    cdef PartialPricing partial             # None until that rule is used
    cdef PrimalRatioTest ratio_test
    cdef PrimalFeasibility feasibility
    cdef StallGuard guard
    cdef double perturbation                # the strength to use once steps are degenerate
    cdef double objective                   # of the phase, at the last rebuild
    cdef int degenerate_steps
    cdef bint fresh                         # no step was taken since the last rebuild

    cdef int begin(self, int rule, double perturbation) except -1 nogil
    cdef int run(self) except -1 nogil
    cdef int rebuild(self) except -1 nogil
    @cython.locals(stalled=bint)
    cdef int end_rebuild(self) except -1 nogil
    @cython.locals(partial=bint)
    cdef int iterate(self) except -1 nogil
    cdef bint is_attractive(self, int entering) noexcept nogil
    cdef int move(self, int entering, double way, double goal) except -1 nogil
    cdef int choose_leaving(self, int entering, double way, double goal) except -3 nogil
    cdef int without_entering(self) except -1 nogil
    cdef int push_superbasic(self) except -1 nogil
    cdef int without_leaving(self, int entering, double way) noexcept nogil
    cdef int reject(self, int entering) except -1 nogil
    cdef void move_values(self, double step) noexcept nogil
    cdef void flip(self, int entering, double way) noexcept nogil
    cdef int pivot(self, int position, int entering, double way) except -1 nogil
    @cython.locals(degenerate=bint)
    cdef int after_step(self) except -1 nogil
