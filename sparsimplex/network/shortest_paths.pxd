cimport cython

from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals
from sparsimplex.network.graph cimport ROOT, Graph
from sparsimplex.network.tree cimport Tree


@cython.final
cdef class ShortestPaths:
    cdef Arena arena
    cdef Graph graph
    cdef Reals distance                 # by node, to the nearest demand
    cdef Integers heap, place           # of the nodes that are reached; and by node, where it is
    cdef int waiting                    # how many the heap holds
    cdef Integers order                 # in which nodes were hung
    cdef Integers first, following      # the lists of incoming arcs: by node, and by arc

    cdef void plant(self, Tree tree) noexcept
    cdef void list_arcs(self) noexcept
    cdef void lift(self, int node) noexcept
    cdef int take_nearest(self) noexcept
    cdef inline void put(self, int node, int place) noexcept


cdef bint has_transit_nodes(Graph graph) noexcept
