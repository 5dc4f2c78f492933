cimport cython

from sparsimplex.form.features cimport Features
from sparsimplex.form.problem cimport Problem
from sparsimplex.proof.answer cimport Answer
from sparsimplex.proof.check cimport LOOSE, REFUSED, SURE


@cython.final
cdef class Plan:
    cdef public int keep                # of the transforms on the stack; -1 keeps all
    cdef public tuple transforms        # to go on top of those
    cdef public str method, reason
    cdef public object start            # what the method goes on from, such as a `Start`
    cdef public double work             # the budget; with a rival, the work before that joins
    cdef public double head_start       # for a rival: the work that the leader has besides its share
    cdef public double last_iteration   # of the whole solve, after which the method fails
    cdef public double dual_tolerance   # for the simplex, if the user's is looser
    cdef public long long trial         # the pivots in which the dual has to show progress
    cdef public bint shifts             # whether the dual makes its start feasible by shifting costs
    cdef public bint avoids_network     # for a cold start that is the network simplex's rival
    cdef public Plan rival


@cython.final
cdef class Outcome:
    cdef readonly Plan plan
    cdef readonly object claim
    cdef readonly Answer answer
    cdef readonly long long iterations  # of the whole solve so far
    cdef readonly int depth             # of the stack
    cdef readonly bint keeps_variables, keeps_bounds
    cdef readonly Features features     # of the transformed problem, unless a method has an answer
    cdef readonly Problem problem       # that problem, likewise


@cython.final
cdef class History:
    cdef readonly Problem problem
    cdef readonly object options, start
    cdef readonly double largest_bound  # of the finite ones
    cdef public bint avoids_network
    cdef readonly list outcomes
    cdef readonly Outcome presolved     # the latest that has only presolved the original
    cdef readonly Outcome first_checked # since then
    cdef readonly Answer best           # of those that have passed the check
    cdef readonly int grade             # of that

    cpdef add(self, Outcome outcome)
    @cython.locals(outcome=Outcome)
    cdef forget_solutions(self)


@cython.locals(point=Answer, farkas=Answer)
cdef bint is_better(Answer later, Answer earlier) except -1
