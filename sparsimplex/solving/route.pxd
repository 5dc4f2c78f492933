cimport cython

from sparsimplex.form.problem cimport Problem, Solution
from sparsimplex.simplex.engine cimport Engine
from sparsimplex.transforms.scaling cimport Scaling


@cython.final
cdef class Route:
    cdef readonly Problem original, problem
    cdef readonly list transforms
    cdef public Scaling scaling
    cdef public Engine engine

    cpdef add(self, transform)
    cpdef bint keeps_variables(self) except -1
    cpdef undo_claim(self, claim)
    cpdef Solution solution(self, bint midway=*)
