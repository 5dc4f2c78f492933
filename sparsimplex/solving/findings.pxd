cimport cython

from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.native.arrays cimport Reals, copy_reals, export_reals
from sparsimplex.proof.answer cimport Answer
from sparsimplex.proof.quality cimport quality_fields
from sparsimplex.watching.monitor cimport Monitor

@cython.locals(sure=bint)
cdef dict fields_of(Answer answer, Problem problem, Monitor monitor)


@cython.final
cdef class Findings:
    cdef Answer answer
    cdef Solution solution
    cdef double sign            # -1 for a maximisation
    cdef dict figures
    cdef Reals data             # the lower bounds, the upper bounds and the costs

    cdef int keep_data(self, Problem problem) except -1
    cdef multipliers(self, int first, int stop)
