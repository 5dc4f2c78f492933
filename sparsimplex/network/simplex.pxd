cimport cython

from sparsimplex.form.allowances cimport EPSILON
from sparsimplex.native.arrays cimport INFINITY, Arena, Integers, Reals, fabs, power_of_two, sqrt
from sparsimplex.network.graph cimport ROOT, Graph
from sparsimplex.network.shortest_paths cimport ShortestPaths, has_transit_nodes
from sparsimplex.network.tree cimport Tree
from sparsimplex.watching.watch cimport Watch

cdef double PRICE_NOISE, FLOW_NOISE, BLOCK_FOR_NODES, BLOCK_FOR_WORK, RECENCY
cdef double RENUMBERING_ARC, RENUMBERING_NODE
cdef int PATIENCE


@cython.final
cdef class NetworkSimplex:
    cdef Arena arena
    cdef readonly Graph graph
    cdef readonly Tree tree
    cdef Watch watch
    cdef readonly int phase
    cdef double primal_tolerance, tolerance
    cdef bint is_fresh                  # whether the potentials were computed since the last pivot
    cdef long long pivots_left, work
    cdef int position                   # of the search for an entering arc
    cdef double largest_block, pivot_work
    # The cycle: from each end of the entering arc up to the apex, which is in neither.
    cdef Integers tail_path, head_path
    cdef int tail_length, head_length
    cdef readonly bint is_infeasible, has_ray
    cdef Reals ray                      # by variable

    cdef bint optimize(self) except -1 nogil
    cdef void price_artificials(self, double cost) noexcept nogil
    cdef void refresh(self) noexcept nogil
    cdef int find_entering(self) noexcept nogil
    cdef void find_cycle(self, int entering) noexcept nogil
    @cython.locals(is_at_head=bint)
    cdef int pivot(self, int entering) except -1 nogil
    cdef void push(self, double step) noexcept nogil
    @cython.locals(stem=Integers, other_path=Integers)
    cdef void exchange(self, int entering, double step, int place, bint is_at_head) noexcept nogil
    cdef int keep_ray(self, int entering) except -1
    cdef void add_to_ray(self, int arc, int tail) noexcept
    cdef bint is_feasible(self) noexcept
    cdef void begin_phase_two(self) noexcept
