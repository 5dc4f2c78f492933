from sparsimplex.form.problem cimport Solution
from sparsimplex.proof.answer cimport Answer, Evidence
from sparsimplex.solving.plan cimport Plan
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.watching.monitor cimport Monitor


cdef class Method:
    cdef readonly Plan plan
    cdef public PostsolveStack stack
    cdef readonly Monitor monitor
    cdef readonly long long begun       # the watch's work at its start
    cdef public object claim
    cdef public str failure             # why it has ended without one
    cdef public Evidence evidence
    cdef public Answer checked          # its answer, if that has been through the check already
    cdef public object threads          # how many it may use just now, if it is a rival
    cdef object stepper

    cpdef bint run(self, double work) except -1
    cpdef advance(self)
    cpdef Solution solution(self)
    cpdef close(self)
