cimport cython

from sparsimplex.proof.check cimport LOOSE, REFUSED, SURE, TINY_TERMS
from sparsimplex.solving.plan cimport History, Outcome, Plan
from sparsimplex.solving.selection cimport (
    asked_for, cold_method, method_on_suspicion, method_on_the_dual, reason_to_dualize,
)
from sparsimplex.transforms.large_bounds cimport has_large_bounds

cdef double FIRST_SLICE, BARRIER_START_WORK, BARRIER_ENTRY_WORK, BARRIER_VARIABLE_WORK
cdef int CHEAP_ENTRIES

@cython.locals(last=Outcome)
cpdef Plan next_plan(History history)
@cython.locals(first=Outcome, drops_dual=bint)
cdef Plan after_presolve(History history, Outcome last)
cdef Plan after_failure(History history, Outcome last)
cpdef double objective_tolerance(History history) except -1
cdef Plan starting(Plan plan, start, tuple transforms)
cdef tuple scaling(bint wanted)
