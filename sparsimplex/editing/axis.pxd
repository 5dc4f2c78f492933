cimport cython

from sparsimplex.editing.fast_input cimport Places
from sparsimplex.native.arrays cimport Arena, Reals, copy_reals, export_reals


@cython.final
cdef class Axis:
    cdef Arena arena
    cdef readonly str kind
    cdef readonly int count
    cdef int capacity
    cdef Reals lower, upper, cost           # a row's cost is zero
    cdef object _names, _tuple              # a list or None; the same as a tuple, once asked for
    cdef dict _places                       # by name, as far as they have been asked for

    cpdef names(self)
    cpdef new_names(self, names, int count)
    cdef Places places(self, selection)
    @cython.locals(k=int)
    cdef names_at(self, Places places)
    cdef ordered(self, str name, values, Places places)
    cdef int reserve(self, int count) except -1
    cdef int append(self, int count, names, Reals lower, Reals upper) except -1
    cdef int keep(self, kept) except -1
