cimport cython

from sparsimplex.form.features cimport Features
from sparsimplex.simplex.infeasibilities cimport Infeasibilities
from sparsimplex.solving.plan cimport Plan

cdef int FEWEST_ENTRIES, TINY, FEWEST_ROWS_FOR_A_TRIAL
cdef double SMALL_DUAL, SMALLER_DUAL, DENSE_LENGTH, DENSE_SHARE, TALL, WIDE
cdef double MOST, MANY, SOME, FEW, HARDLY_ANY, TRIAL_LENGTH, HARMLESS

cpdef Plan asked_for(options, method)
cdef bint may_choose_the_dual(Features features, options) except -1
cdef reason_to_dualize(Features features, options)
cdef bint barrier_takes_the_dual(Features features, options) except -1
cdef Plan method_on_the_dual(Features features)
@cython.locals(needs_phase_one=bint, nearly_feasible=bint)
cdef Plan cold_method(Features features)
cdef Plan wide_method(int rows, int cols, int boxed)
cdef Plan warm_method(Infeasibilities found)
cdef Plan method_on_suspicion(bint infeasible)
