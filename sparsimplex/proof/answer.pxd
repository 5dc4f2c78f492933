cimport cython

from sparsimplex.form.allowances cimport DEPENDENCE
from sparsimplex.form.noise cimport TINY_ENTRY
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.native.arrays cimport fabs
from sparsimplex.proof.check cimport BLUR, LEANING, REFUSED, SENSITIVE, SURE, Check
from sparsimplex.proof.cleanup cimport Cleanup


@cython.final
cdef class Answer:
    cdef readonly object status
    cdef readonly int grade
    cdef readonly Solution solution
    cdef readonly double objective      # of the minimisation, if the status is optimal
    cdef readonly bint leans            # on the last digits of the data
    cdef readonly str doubt


@cython.final
cdef class Evidence:
    cdef str kind, doubt
    cdef double objective, dependence


cdef class Checker:
    cdef Check check
    cdef Cleanup cleanup
    cdef object model
    cdef double dependence              # that the model itself is allowed

    cdef Answer unproved(self, status, Solution solution)
    @cython.locals(is_settled=bint)
    cpdef Answer checked(self, claim, Solution solution, Evidence evidence)
    @cython.locals(grade=int)
    cdef Answer graded(self, claim, Solution solution, bint is_exact)
    @cython.locals(is_optimal=bint, is_stable=bint)
    cdef weigh_doubts(self, Answer answer, bint is_exact)
    @cython.locals(is_large=bint)
    cdef bint is_extreme(self, Answer answer) noexcept
