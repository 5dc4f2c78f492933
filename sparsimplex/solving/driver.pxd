cimport cython

from sparsimplex.form.allowances cimport Precision
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.proof.answer cimport Answer, Checker
from sparsimplex.proof.check cimport REFUSED
from sparsimplex.proof.quality cimport quality_fields
from sparsimplex.solving.instance cimport Instance
from sparsimplex.solving.methods.method cimport Method
from sparsimplex.solving.methods.simplex cimport Simplex
from sparsimplex.solving.plan cimport History, Outcome, Plan
from sparsimplex.solving.policy cimport next_plan
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.watching.monitor cimport Monitor

cpdef Method start_method(Plan plan, PostsolveStack stack, Monitor monitor)
cdef fill_in(dict found, Problem problem, Answer answer, double sign)


@cython.final
cdef class Driver:
    cdef Instance instance
    cdef Monitor monitor
    cdef History history
    cdef PostsolveStack stack
    cdef public Checker checker
    cdef object concurrent          # from the first pause of a plan with a rival, until a claim

    cpdef Answer solve(self)
    @cython.locals(method=Method, answer=Answer, solution=Solution)
    cdef Outcome run(self, Plan plan)
    cdef Method run_method(self, Plan plan)
    cdef end_concurrent(self)
    @cython.locals(found=dict)
    cpdef tuple result(self)
