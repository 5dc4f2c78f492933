from sparsimplex.form.problem cimport Problem
from sparsimplex.network.incidence cimport Incidence, has_network_dual, incidence_of
from sparsimplex.solving.plan cimport History, Outcome, Plan


cdef Plan network_plan(Problem problem, History history)
cdef network_dual(Outcome presolved, History history)
cdef bint is_wanted(Problem problem, History history) except -1
