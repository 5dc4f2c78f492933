cimport cython

from sparsimplex.solving.judge cimport Answer, Judge
from sparsimplex.solving.route cimport Route
from sparsimplex.solving.subject cimport Subject
from sparsimplex.solving.tries cimport Tries
from sparsimplex.watching.monitor cimport Monitor


@cython.final
cdef class Pipeline:
    cdef Subject subject
    cdef object options
    cdef Monitor monitor
    cdef readonly Judge judge
    cdef Route route

    @cython.locals(found=dict)
    cpdef tuple run(self, start=*)
    cdef Answer solve(self, start)
    cdef report(self, Answer answer, dict found)
