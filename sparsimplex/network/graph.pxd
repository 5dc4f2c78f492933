cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport INFINITY, Arena, Bytes, Integers, Reals, fabs
from sparsimplex.network.incidence cimport Incidence

cdef int ROOT


@cython.final
cdef class Graph:
    cdef Arena arena
    cdef Problem problem
    cdef Incidence incidence
    cdef readonly int nodes, arcs       # the artificial arcs follow these, one for each row
    cdef Integers tail, head
    cdef Reals cost, capacity
    cdef Integers variable
    cdef Bytes sense                    # 1 if flow along the arc raises its variable, else -1
    cdef Reals supply                   # by node as first numbered, while every arc is empty
    cdef double largest_cost

    cdef int count_arcs(self) noexcept nogil
    cdef void add_variables(self) noexcept
    cdef inline void add_variable(self, int variable, int tail, int head, double scale) noexcept nogil
    cdef inline void put(self, int arc, int variable, int tail, int head, double cost, double capacity) noexcept nogil
    cdef void reverse(self, int arc) noexcept nogil
    @cython.locals(is_empty=bint)
    cdef double scale_of(self, int variable) noexcept


cdef double resting_value(double lower, double upper) noexcept nogil
