cimport cython

from sparsimplex.form.allowances cimport Precision
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.proof.answer cimport Answer, Checker, Evidence
from sparsimplex.proof.check cimport REFUSED
from sparsimplex.solving.findings cimport fields_of
from sparsimplex.solving.instance cimport Instance
from sparsimplex.solving.methods.method cimport Method
from sparsimplex.solving.methods.simplex cimport Simplex
from sparsimplex.solving.plan cimport History, Outcome, Plan
from sparsimplex.solving.policy cimport next_plan
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.watching.monitor cimport Monitor

cpdef Method start_method(Plan plan, PostsolveStack stack, Monitor monitor)
cdef object new_object


@cython.final
cdef class Driver:
    cdef Instance instance
    cdef Monitor monitor
    cdef readonly History history
    cdef readonly PostsolveStack stack
    cdef public Checker checker
    cdef Plan plan
    cdef Method method              # the plan's, while it is under way
    cdef readonly object concurrent # from the first pause of a plan with a rival, until a claim
    cdef public object threads      # how many it may use just now, if it is a rival

    cpdef Answer solve(self)
    @cython.locals(plan=Plan)
    cpdef bint step(self, double work) except -1
    cdef bint begin_method(self) except -1
    @cython.locals(answer=Answer)
    cdef end_method(self, Method winner)
    @cython.locals(answer=Answer)
    cdef Answer checked(self, claim, Solution solution, Evidence evidence)
    cdef conclude(self, claim, Answer answer)
    @cython.locals(method=Method)
    cdef close_method(self)
    cpdef close(self)
    cdef double cold_work(self) except -1
    @cython.locals(found=dict)
    cpdef tuple result(self)
