cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs
from sparsimplex.network.graph cimport ROOT, Graph


@cython.final
cdef class Tree:
    cdef Arena arena
    cdef Graph graph
    cdef int nodes
    # By node:
    cdef Integers row
    cdef Integers parent, arc           # the arc is the one between the two
    cdef Reals room_up, room_down       # for more flow on it, to the parent and from it
    cdef Integers next, previous        # in preorder, as a ring
    cdef Integers size, last            # of its subtree
    cdef Reals potential
    cdef Integers number, spare_integers
    cdef Reals spare_reals
    cdef long long jumps                # in walks along the preorder, since the nodes were numbered

    cdef inline void link(self, int node, int following) noexcept nogil
    cdef void plant_star(self) noexcept
    cdef void hang_leaf(self, int node, int arc) noexcept
    cdef double compute_potentials(self) noexcept nogil
    cdef int shift_potentials(self, int top, double change) noexcept nogil
    cdef void cut(self, int top) noexcept nogil
    cdef void turn(self, Integers stem, int length) noexcept nogil
    cdef void graft(self, int top, int parent, int arc) noexcept nogil
    cdef void renumber(self) noexcept nogil
    cdef void move_integers(self, Integers array) noexcept nogil
    cdef void move_reals(self, Reals array) noexcept nogil
