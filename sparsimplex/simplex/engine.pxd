cimport cython

from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Reals, copy_reals, export_bytes, export_reals, fabs, if_beyond,
)
from sparsimplex.watching.watch cimport Watch
from sparsimplex.simplex.certificates cimport refine_farkas, refine_ray
from sparsimplex.simplex.dependence cimport (
    MOST_DEPENDENCES, balance_farkas, spread_over_columns, spread_over_rows,
)
from sparsimplex.simplex.crash cimport crash
from sparsimplex.simplex.infeasibilities cimport Infeasibilities, take_bounds
from sparsimplex.simplex.point_start cimport start_at
from sparsimplex.simplex.matrix cimport Matrix
from sparsimplex.simplex.hot_start cimport take_basis, take_entries, take_matrix
from sparsimplex.simplex.dual.method cimport Dual
from sparsimplex.simplex.primal.method cimport Primal
from sparsimplex.simplex.search.breakpoints cimport Breakpoints
from sparsimplex.simplex.search.rules cimport AUTOMATIC, DANTZIG, DEVEX, STEEPEST_EDGE
from sparsimplex.simplex.state cimport INFEASIBLE, OPTIMAL, PAUSED, STALLED, UNBOUNDED, State

cdef int FEW_VARIABLES
cdef int PRIMAL, DUAL, COLD, WARM, POLISHING, MOST_RUNS, SPARE_ROWS, ROWS_PER_SPARE
cdef long long PATIENCE, PATIENCE_WITH_A_RULE
cdef double LARGE_CORRECTION, POLISH, ESCALATION, NOISE, DEPENDENT_SHARE


@cython.final
cdef class Engine:
    cdef Problem problem
    cdef Problem home                       # the same, unless that is a refinement LP
    cdef State state
    cdef Breakpoints breakpoints
    cdef Dual dual
    cdef Primal primal                      # None until it is needed
    cdef int method, purpose                # of the present run
    cdef double perturbation
    cdef int runs                           # that have begun
    cdef readonly bint running              # whether one is paused
    cdef bint has_ray, polished, has_certificate
    cdef bint shifts                        # whether the first run does so with its costs
    cdef int rule
    cdef Arena arena
    cdef Reals allowed                      # by variable, while dependences are absorbed
    cdef int most_absorbed
    cdef readonly int absorbed
    cdef long long primal_iterations

    cdef int begin_with_slacks(self) except -1
    cpdef Engine after_edits(self, Problem problem)
    cpdef int reload(self, Problem problem) except -1
    cpdef Infeasibilities infeasibilities(self)
    cpdef configure(self, pricing, tolerances, seed, watch, double dependence=*)
    cpdef begin_warm(self, method, bint shifts=*)
    cdef void begin(self, int method, int purpose) noexcept nogil
    cpdef run(self)
    cdef int optimize(self) except -1 nogil
    cdef int alternate(self) except -1 nogil
    cdef int run_dual(self) except -1 nogil
    cdef int run_primal(self) except -1 nogil
    cdef int end_run(self, int outcome) except -1 nogil
    @cython.locals(absorbed=bint)
    cdef bint absorb(self, int outcome) noexcept nogil
    cpdef abandon(self)
    cdef int restore(self) except -1 nogil
    cdef int restore_values(self) except -1 nogil
    cdef bint is_primal_feasible(self) noexcept nogil
    cdef bint is_dual_feasible(self, double tolerance) noexcept nogil
    cdef int is_still_optimal(self) except -1 nogil
    cpdef Solution solution(self)
    cpdef dict take_counts(self)
