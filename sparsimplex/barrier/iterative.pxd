cimport cython

from sparsimplex.barrier.equations cimport Equations
from sparsimplex.barrier.maxvolume cimport MaxVolume
from sparsimplex.barrier.weighted_product cimport WeightedProduct
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs, sqrt, subtract_multiple
from sparsimplex.simplex.engine cimport Engine
from sparsimplex.simplex.state cimport State

cdef double SLIP_SHARE, ENTRY_WORK, VARIABLE_WORK
cdef int SLACK_STEPS, MOST_STEPS


cdef class Iterative(Equations):
    cdef Arena arena
    cdef State state
    cdef readonly MaxVolume basis
    cdef readonly WeightedProduct product
    cdef readonly bint on_slacks
    cdef readonly long long steps

    # By variable.
    cdef Reals theta
    cdef Reals weight               # Θ, with D for a row; zero for a basic variable
    cdef Reals side                 # the dual side; zero for a row

    # By position in the basis.
    cdef Reals root                 # of Θ
    cdef Reals inverse_diagonal     # of I + T Tᵀ on the slack basis, and otherwise 1
    cdef Reals u, residual
    cdef Reals search, image        # the image is the matrix times the search direction
    cdef Reals strictness           # the reciprocal of the residual's tolerance

    cdef int precondition(self) except -1 nogil
    cdef int find_residual(self, Reals primal_side, Reals dual_side, Reals dx) except -1 nogil
    cdef int reduce_residual(self) except -1 nogil
    cdef int multiply(self) except -1 nogil
    cdef double take_step(self, double before) noexcept nogil
