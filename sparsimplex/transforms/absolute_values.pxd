cimport cython

from sparsimplex.form.problem cimport BASIC, LOWER, UPPER, Problem, Solution
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs


@cython.final
cdef class AbsoluteValues:
    cdef Arena arena
    cdef readonly Problem problem
    cdef readonly int count
    cdef Problem given
    cdef Integers envelope          # by row: its envelope column, or -1
    cdef Integers place             # by row: its index in `problem`, or -1 if its mirror stands for it
    cdef Reals weight               # by row: the envelope's entry

    cdef int find(self) except -1
    cdef bint is_envelope(self, int col) noexcept nogil
    cdef void keep_mirrors(self, Integers broken, Integers marked, Reals entry) noexcept nogil
    cdef inline int mirror(self, int row) noexcept nogil
    cdef int build(self) except -1
    cdef void bound_pair(self, int row, int twin) noexcept nogil
    cdef inline double side(self, int row) noexcept nogil
    cdef inline double floor(self, int row) noexcept nogil
    cpdef Solution undo(self, Solution split)
    @cython.locals(
        has_first=bint, has_second=bint, has_row=bint, at_low=bint, rests=bint, tight=bint,
        mirror_tight=bint,
    )
    cdef void undo_pair(self, Solution split, Solution solution, int row, int twin) noexcept
    cdef void restore_row(self, Solution solution, int row, bint tight, double dual) noexcept
