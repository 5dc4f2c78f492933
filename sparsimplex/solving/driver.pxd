cimport cython

from sparsimplex.proof.cleanup cimport Answer, Cleanup
from sparsimplex.solving.instance cimport Instance
from sparsimplex.solving.methods.method cimport Method
from sparsimplex.solving.methods.simplex cimport Simplex
from sparsimplex.solving.plan cimport History, Outcome, Plan
from sparsimplex.solving.policy cimport next_plan, objective_tolerance
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.watching.monitor cimport Monitor

cpdef Method start_method(Plan plan, PostsolveStack stack, Monitor monitor)
cdef fill_in(dict found, Answer answer, double sign)


@cython.final
cdef class Driver:
    cdef Instance instance
    cdef Monitor monitor
    cdef History history
    cdef PostsolveStack stack
    cdef public Cleanup cleanup
    cdef object concurrent          # from the first pause of a plan with a rival, until a claim

    cdef Answer solve(self)
    @cython.locals(method=Method, answer=Answer)
    cdef Outcome run(self, Plan plan)
    cdef Method run_method(self, Plan plan)
    cdef end_concurrent(self)
    @cython.locals(found=dict)
    cpdef tuple result(self)
