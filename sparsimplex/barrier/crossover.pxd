cimport cython

from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport (
    INFINITY, Arena, Integers, Reals, export_bytes, fabs,
)
from sparsimplex.watching.watch cimport Watch
from sparsimplex.form.problem cimport BASIC, LOWER, UPPER
from sparsimplex.simplex.engine cimport Engine
from sparsimplex.simplex.matrix cimport PivotRow
from sparsimplex.simplex.point_start cimport choose_basis
from sparsimplex.simplex.state cimport State

cdef double LEAST_PRIMAL_PIVOT, LEAST_DUAL_PIVOT, LEEWAY


@cython.final
cdef class Crossover:
    cdef Arena arena
    cdef State state                        # for the matrix, the bounds, the basis and its factors
    cdef PivotRow row                       # the state's own
    cdef WorkVector column
    cdef readonly long long primal_pushes, dual_pushes
    cdef Integers ranking
    cdef int waiting                        # so many at its head may be inside their bounds
    cdef int position                       # of the next dual push
    cdef Reals x, z                         # by variable: the values and the reduced costs
    cdef Reals side                         # by variable: the sign that its reduced cost may have
    cdef Integers candidates                # of a ratio test

    cpdef int replace_elastic_slacks(self) except -1
    cdef void find_sides(self) noexcept nogil
    cdef int push_dual(self, int position) except -1 nogil
    cdef int dual_blocker(self, double step) noexcept nogil
    @cython.locals(falls=bint)
    cdef int push_primal(self, int variable) except -1 nogil
    cdef int primal_blocker(self, double step) noexcept nogil
    cdef inline double primal_room(self, int variable, double change) noexcept nogil
    cdef double resting_place(self, int variable) noexcept nogil
    cdef int refresh(self) except -1 nogil
