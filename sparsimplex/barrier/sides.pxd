from sparsimplex.barrier.graph cimport Graph
from sparsimplex.cholesky.crew cimport PART, Crew, Job
from sparsimplex.native.arrays cimport Reals

cdef int TO_NODES, FROM_NODES


cdef class Sides(Job):
    cdef Graph graph
    cdef Crew crew
    cdef Reals theta
    cdef Reals by_node, by_row, dual_side, dx   # of the loop at hand

    cdef int to_nodes(self, Reals primal_side, Reals dual_side, Reals right_side) except -1 nogil
    cdef int from_nodes(self, Reals solution, Reals dx, Reals dy) except -1 nogil
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil
