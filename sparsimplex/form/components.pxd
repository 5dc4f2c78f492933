cimport cython

from sparsimplex.form.problem cimport Problem
from sparsimplex.native.arrays cimport Arena, Integers, export_integers

cdef int SMALL_MODEL


@cython.final
cdef class Components:
    cdef Arena arena
    cdef Problem problem
    cdef int size
    cdef readonly int count, small_count
    cdef Integers root              # by variable
    cdef Integers entries           # by root

    cdef bint is_small(self, int variable) noexcept
    cdef inline int find(self, int variable) noexcept
