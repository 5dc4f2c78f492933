cimport cython

from sparsimplex.form.allowances cimport DEPENDENCE, Precision
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.native.arrays cimport fabs
from sparsimplex.proof.check cimport BLUR, LEANING, REFUSED, SENSITIVE, SURE, Check
from sparsimplex.proof.cleanup cimport Cleanup, largest_size


@cython.final
cdef class Answer:
    cdef readonly object status
    cdef readonly int grade
    cdef readonly Solution solution
    cdef readonly double objective      # of the minimisation, if the status is optimal
    cdef readonly bint leans            # on the last digits of the data
    cdef bint is_inside                 # if its columns are known to be within their bounds
    cdef public bint has_ray            # a sure one, though its point is refused
    cdef public bint has_basis
    cdef readonly str doubt

    cdef compare(self, Answer refined, double tolerance)


@cython.final
cdef class Evidence:
    cdef str kind, doubt
    cdef double objective, dependence
    cdef public bint is_certified       # if any certificate has passed, without the rounded zeros


cdef class Checker:
    cdef Check check
    cdef Cleanup cleanup
    cdef object model
    cdef Precision precision
    cdef bint has_met_ray           # whether any claim so far was of one

    cdef Answer unproved(self, status, Solution solution)
    cdef bint is_sure_ray(self, Solution solution) except -1
    @cython.locals(is_settled=bint)
    cpdef Answer checked(self, claim, Solution solution, Evidence evidence)
    @cython.locals(grade=int)
    cdef Answer graded(self, claim, Solution solution, Evidence evidence)
    cdef int certificate(self, Solution solution, bint is_ray, Evidence evidence) except -1
    @cython.locals(is_optimal=bint, is_stable=bint)
    cdef weigh_doubts(self, Answer answer, bint is_exact)
    cdef bint has_leaning_columns(self, Solution solution) noexcept
    cdef bint is_extreme(self, Answer answer) noexcept
