from sparsimplex.form.problem cimport Problem
from sparsimplex.network.incidence cimport Incidence, has_network_dual, incidence_of
from sparsimplex.solving.plan cimport Outcome, Plan


cdef Plan network_plan(Problem problem, options)
cdef network_dual(Outcome presolved, options)
cdef bint is_wanted(Problem problem, options) except -1
