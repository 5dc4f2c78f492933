cimport cython

from sparsimplex.simplex.dual.price_estimate cimport PriceEstimate, stage_work
from sparsimplex.simplex.dual.trial cimport count_violated
from sparsimplex.simplex.state cimport State

cdef double PIVOTS_PER_VIOLATION, WIDEST, STEADY_HEADWAY, LEAD, STAGES_AHEAD, BUDGET_SHARE
cdef int FEWEST_ENTRIES


@cython.final
cdef class Outlook:
    cdef State state
    cdef PriceEstimate estimate
    cdef bint open                          # whether an estimate may still be made
    cdef long long first_work, last_work, last_iteration
    cdef int last_violated

    cdef void begin(self) noexcept nogil
    cdef int finds_shortcut(self) except -1 nogil
