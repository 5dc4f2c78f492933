cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.native.arrays cimport Arena, Integers, Reals

cdef double SMALLEST_PIVOT


@cython.final
cdef class Elimination:
    cdef Arena arena
    cdef int size
    cdef int count                  # slots filled so far
    cdef int unit_count             # slots of columns with one entry in B
    cdef int triangle_count         # those, and the other column singletons
    cdef int singleton_count        # those, and the row singletons
    cdef long long work
    cdef Integers row_of_slot, position_of_slot
    cdef Integers slot_of_row, slot_of_position     # -1 while active
    cdef Reals inverse_pivot
    cdef VectorPool lower           # by slot: multipliers, indexed by row
    cdef VectorPool upper           # by slot of the bump: the pivot row, indexed by position
    cdef VectorPool columns         # active part by position, indexed by row
    cdef VectorPool rows            # its pattern by row, indexed by position
    cdef int active_count
    cdef Integers active_positions, active_rows

    cdef void reset(self) noexcept nogil
    cdef int take(self, int row, int position, double pivot) noexcept nogil
    cdef void list_active(self) noexcept nogil
