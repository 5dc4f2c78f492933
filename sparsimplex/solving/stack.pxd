cimport cython

from sparsimplex.form.allowances cimport Precision
from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.form.slack cimport slack_solution
from sparsimplex.simplex.engine cimport Engine
from sparsimplex.solving.plan cimport Plan
from sparsimplex.transforms.large_bounds cimport has_large_bounds
from sparsimplex.transforms.scaling cimport Scaling
from sparsimplex.watching.monitor cimport Monitor


@cython.final
cdef class PostsolveStack:
    cdef readonly Problem original, problem
    cdef readonly object model
    cdef readonly Precision precision   # of the original
    cdef readonly list transforms
    cdef readonly int depth
    cdef readonly bint keeps_variables, keeps_bounds    # as for each transform
    cdef Scaling scaling            # which is among them
    cdef object units               # the same object for as long as the scale factors stay
    cdef public Engine engine
    cdef public double cold_work    # of the last cold solve before any edits, if that is known
    cdef public object certifier    # gives a solution the certificate that was found with no engine
    cdef public object source       # of solutions, for a method that has no engine

    cpdef add(self, transform)
    cpdef cut(self, int depth)
    cpdef transform(self, Plan plan, Monitor monitor)
    cpdef drop_large_bounds(self, start)
    @cython.locals(earlier=PostsolveStack)
    cpdef scale(self, start)
    cdef presolve(self, Monitor monitor)
    cpdef Engine start_engine(self, start)
    @cython.locals(is_same=bint)
    cpdef Precision precision_of(self, Problem later)
    cpdef bint has_ray(self) except -1
    cpdef undo_claim(self, claim)
    cpdef Solution undone(self, Solution solution)
    cpdef Solution solution(self, bint midway=*)
