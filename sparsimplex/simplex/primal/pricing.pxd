cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Bytes, Reals, fabs, if_beyond
from sparsimplex.form.problem cimport BASIC, FREE
from sparsimplex.simplex.search.candidates cimport Candidates
from sparsimplex.simplex.search.rules cimport BLAND, DEVEX, DEVEX_DRIFT, STEEPEST_EDGE
from sparsimplex.simplex.state cimport State

cdef int DEVEX_FAULTS


@cython.final
cdef class PrimalPricing:
    cdef Arena arena
    cdef State state
    cdef int rule
    cdef Candidates candidates              # by variable: squared dual violations and weights
    cdef long long known_basis              # the version of the basis that the weights are for
    cdef WorkVector overlap                 # B⁻ᵀ times the entering column of the tableau
    cdef Reals products                     # that times each column of the pivot row
    cdef Bytes in_reference                 # by variable, for Devex
    cdef int faults
    cdef int next_norm                      # the place of the next edge norm to compute

    cdef void use_rule(self, int rule) noexcept nogil
    @cython.locals(slack_basis=bint)
    cdef int compute_edge_norms(self) except -1 nogil
    cdef void reset_weights(self) noexcept nogil
    cdef void score_all(self) noexcept nogil
    cdef inline void score(self, int variable) noexcept nogil
    cdef void rescore(self, int variable) noexcept nogil
    cdef int choose_entering(self) noexcept nogil
    cdef void update_weights(self, int position, int entering) noexcept nogil
    cdef void update_steepest_edge(self, int position) noexcept nogil
    cdef void update_devex(self, int position, int entering) noexcept nogil
    cdef void move_prices(self, WorkVector change) noexcept nogil
    cdef void move_reduced_costs(self, double step) noexcept nogil
