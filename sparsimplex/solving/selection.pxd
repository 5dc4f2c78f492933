from sparsimplex.form.features cimport Features
from sparsimplex.simplex.infeasibilities cimport Infeasibilities
from sparsimplex.solving.plan cimport Plan

cdef double HARMLESS

cpdef Plan asked_for(options, method)
cdef reason_to_dualize(Features features, options)
cdef Plan method_on_the_dual(Features features)
cdef Plan cold_method(Features features)
cdef Plan wide_method(int rows, int cols, int boxed)
cdef Plan warm_method(Infeasibilities found)
cdef Plan method_on_suspicion(bint infeasible)
