cimport cython

from sparsimplex.simplex.engine cimport Engine
from sparsimplex.solving.methods.method cimport Method
from sparsimplex.solving.plan cimport Plan
from sparsimplex.solving.selection cimport warm_method, wide_method
from sparsimplex.solving.stack cimport PostsolveStack
from sparsimplex.watching.monitor cimport Monitor


cdef class Simplex(Method):
    cdef Engine engine      # none while it rests

    @cython.locals(earlier=PostsolveStack, engine=Engine, is_hot=bint, chosen=Plan)
    cdef Plan set_up(self, Plan plan)
    cdef begin(self)
    cdef stop(self)
    cpdef advance(self)
    cpdef close(self)
