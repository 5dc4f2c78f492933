cimport cython

from sparsimplex.editing.entries cimport Entries
from sparsimplex.editing.given cimport Places, numbers
from sparsimplex.editing.growing_matrix cimport GrowingMatrix
from sparsimplex.editing.lines cimport Lines
from sparsimplex.native.arrays cimport INFINITY, Arena, copy_reals
from sparsimplex.solving.subject cimport Subject


@cython.final
cdef class Draft:
    cdef readonly Lines rows, cols
    cdef readonly GrowingMatrix matrix
    cdef bint maximize
    cdef double offset
    cdef object _built                      # the latest model
    cdef long long _built_version           # of its matrix
    cdef bint _is_edited                    # since then

    cpdef set_bounds(self, Lines lines, selection, lower, upper)
    @cython.locals(are_rows=bint, crossed=Lines, rows=int, cols=int)
    cpdef add_lines(self, Lines lines, c, A, lower, upper, names)
