cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport Arena, Bytes, Reals, if_beyond
from sparsimplex.form.problem cimport BASIC
from sparsimplex.simplex.search.candidates cimport Candidates
from sparsimplex.simplex.search.rules cimport DEVEX, DEVEX_DRIFT, STEEPEST_EDGE
from sparsimplex.simplex.state cimport State

cdef double LEAST_WEIGHT, UNDERESTIMATE
cdef int MOST_RETURNS


@cython.final
cdef class DualPricing:
    cdef Arena arena
    cdef State state
    cdef int rule
    cdef Candidates candidates              # by position: squared violations and weights
    cdef Reals overlap                      # B⁻¹ times the leaving row of B⁻¹
    cdef Bytes in_reference                 # by variable, for Devex

    cdef void use_rule(self, int rule) noexcept nogil
    cdef void reset_weights(self) noexcept nogil
    cdef void score_all(self) noexcept nogil
    cdef inline void score(self, int position) noexcept nogil
    cdef int choose_leaving(self) except -2 nogil
    cdef void solve_column(self, int entering) noexcept nogil
    cdef void reject(self, int position) noexcept nogil
    cdef void update_weights(self, int position) noexcept nogil
    cdef void update_steepest_edge(self, int position) noexcept nogil
    cdef void update_devex(self, int position) noexcept nogil
    cdef void move_values(self, WorkVector change, double step) noexcept nogil
    cdef void rescore(self, int position) noexcept nogil
