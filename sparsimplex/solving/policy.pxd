cimport cython

from sparsimplex.form.allowances cimport DEPENDENCE, NEAR_DEPENDENCE, Precision
from sparsimplex.form.glance cimport has_fixed_column, has_plain_numbers, is_balanced, looks_infeasible
from sparsimplex.proof.check cimport LOOSE, SENSITIVE, SURE
from sparsimplex.solving.network_choice cimport network_dual, network_plan
from sparsimplex.solving.plan cimport History, Outcome, Plan
from sparsimplex.solving.selection cimport (
    asked_for, barrier_takes_the_dual, cold_method, method_on_suspicion, method_on_the_dual,
    reason_to_dualize,
)
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.transforms.large_bounds cimport has_large_bounds

cdef double FIRST_SLICE, BARRIER_START_WORK, BARRIER_ENTRY_WORK, BARRIER_VARIABLE_WORK
cdef double START_ENTRY_WORK, START_VARIABLE_WORK, COLD_SHARE

@cython.locals(last=Outcome, relaxing=tuple, reducing=tuple)
cpdef Plan next_plan(History history)
cdef bint may_compete(options) except -1
cdef bint skips_presolve(History history) except -1
cdef bint is_futile(History history) except -1
cdef double head_start(History history) except -1
cdef bint may_drop_costs(History history, Outcome last) except -1
@cython.locals(first=Outcome, drops_dual=bint, is_dual=bint)
cdef Plan after_presolve(History history, Outcome last)
cdef Plan after_failure(History history, Outcome last)
cdef Plan refinement(History history, Outcome last)
cdef Plan starting(Plan plan, start, tuple transforms)
cdef tuple scaling(bint wanted)
