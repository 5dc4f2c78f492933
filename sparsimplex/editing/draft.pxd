cimport cython

from sparsimplex.editing.entries cimport Entries
from sparsimplex.editing.fast_input cimport Places, numbers
from sparsimplex.editing.growing_matrix cimport GrowingMatrix
from sparsimplex.editing.axis cimport Axis
from sparsimplex.native.arrays cimport INFINITY, Arena, copy_reals
from sparsimplex.solving.instance cimport Instance


@cython.final
cdef class Draft:
    cdef readonly Axis rows, cols
    cdef readonly GrowingMatrix matrix
    cdef bint maximize
    cdef double offset
    cdef object _built                      # the latest model
    cdef long long _built_version           # of its matrix
    cdef bint _is_edited                    # since then

    cpdef set_bounds(self, Axis axis, selection, lower, upper)
    cdef ordered_pairs(self, values, Places row, Places col, int count)
    @cython.locals(are_rows=bint, other_axis=Axis, rows=int, cols=int)
    cpdef add_vectors(self, Axis axis, c, A, lower, upper, names)
