cimport cython

from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, copy_reals, export_bytes, export_reals, fabs, if_beyond,
)
from sparsimplex.watching.watch cimport Watch
from sparsimplex.simplex.certificates cimport sharpen_farkas, sharpen_ray
from sparsimplex.simplex.crash cimport crash
from sparsimplex.simplex.damage cimport Damage, take_bounds
from sparsimplex.simplex.matrix cimport Matrix
from sparsimplex.simplex.succession cimport take_basis, take_entries, take_matrix
from sparsimplex.simplex.dual.method cimport Dual
from sparsimplex.simplex.primal.method cimport Primal
from sparsimplex.simplex.search.breakpoints cimport Breakpoints
from sparsimplex.simplex.search.rules cimport AUTOMATIC, DANTZIG, DEVEX, STEEPEST_EDGE
from sparsimplex.simplex.state cimport INFEASIBLE, OPTIMAL, STALLED, UNBOUNDED, State

cdef int PRIMAL, DUAL, OPENING, MENDING, POLISHING, MOST_RUNS, SPARE_ROWS, ROWS_PER_SPARE
cdef long long PATIENCE, PATIENCE_WITH_A_RULE
cdef double LARGE_CORRECTION, POLISH, ESCALATION, NOISE


@cython.final
cdef class Engine:
    cdef Problem problem
    cdef Problem home                       # the same, unless that has been magnified
    cdef State state
    cdef Breakpoints breakpoints
    cdef Dual dual
    cdef Primal primal                      # None until it is needed
    cdef int method                         # of the latest run
    cdef int rule
    cdef long long primal_iterations

    cdef int begin_with_slacks(self) except -1
    cpdef Engine after_edits(self, Problem problem)
    cpdef int reload(self, Problem problem) except -1
    cdef int optimize(self, int method, int purpose) except -1
    @cython.locals(has_ray=bint)
    cdef int alternate(self, int method, int purpose) except -1 nogil
    cdef int run(self, int method, int purpose, double perturbation) except -1 nogil
    cdef int run_dual(self, int purpose, double perturbation) except -1 nogil
    cdef int run_primal(self, int purpose, double perturbation) except -1 nogil
    cdef void abandon_run(self) noexcept nogil
    cdef int restore(self) except -1 nogil
    cdef int restore_values(self) except -1 nogil
    cdef bint is_primal_feasible(self) noexcept nogil
    cdef bint is_dual_feasible(self, double tolerance) noexcept nogil
    cdef int is_still_optimal(self) except -1 nogil
    cpdef Solution solution(self)
