cimport cython

from sparsimplex.native.arrays cimport Arena, export_bytes, export_reals
from sparsimplex.native.watch cimport Watch
from sparsimplex.problem cimport BASIC, FREE, LOWER, UPPER, Problem, Solution
from sparsimplex.simplex.breakpoints cimport Breakpoints
from sparsimplex.simplex.choice cimport favours_primal
from sparsimplex.simplex.crash cimport crash
from sparsimplex.simplex.dual cimport Dual
from sparsimplex.simplex.primal cimport Primal
from sparsimplex.simplex.rules cimport AUTOMATIC, DANTZIG, DEVEX, STEEPEST_EDGE
from sparsimplex.simplex.scaling cimport Scaling
from sparsimplex.simplex.state cimport INFEASIBLE, OPTIMAL, STALLED, UNBOUNDED, State

cdef int MOST_RUNS
cdef double SMALLEST_TOLERANCE, UNSCALED_SHARE, LARGE_CORRECTION, POLISH, ESCALATION


@cython.final
cdef class Engine:
    cdef Problem problem
    cdef Scaling scaling
    cdef State state
    cdef Breakpoints breakpoints
    cdef Dual dual
    cdef Primal primal                      # None until it is needed
    cdef readonly bint in_primal            # which method is running
    cdef bint warm                          # whether the basis came from a solve or the user
    cdef bint priced_out                    # whether it was optimal for the present costs
    cdef double primal_tolerance, dual_tolerance    # in the unscaled problem
    cdef double unpolished_tolerance        # to return to after the polish
    cdef long long primal_iterations

    cpdef int reload(self, Problem problem) except -1
    @cython.locals(has_ray=bint, polished=bint)
    cdef int alternate(self, bint primal, int rule) except -1 nogil
    cdef bint needs_polish(self) noexcept nogil
    cdef int run(self, bint primal, int rule, bint cleaning, double perturbation) except -1 nogil
    cdef int restore(self) except -1 nogil
    cdef int restore_values(self) except -1 nogil
    cdef bint is_primal_feasible(self) noexcept nogil
    cdef bint is_dual_feasible(self) noexcept nogil
    cpdef Solution solution(self)
