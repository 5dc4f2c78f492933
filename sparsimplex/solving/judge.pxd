cimport cython

from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.proof.check cimport Proof
from sparsimplex.watching.monitor cimport Monitor
from sparsimplex.proof.grading cimport REFUSED, SURE


@cython.final
cdef class Answer:
    cdef readonly bint doubt_is_idle
    cdef readonly object status
    cdef readonly int grade
    cdef readonly Solution solution
    cdef readonly double minimum


@cython.final
cdef class Judge:
    cdef public object proof
    cdef Monitor monitor
    cdef readonly Answer best

    cpdef bint consider(self, claim, Solution solution) except -1
    cdef Answer graded(self, claim, Solution solution, bint from_fractions)
    cdef bint keep_if_best(self, Answer answer) except -1
