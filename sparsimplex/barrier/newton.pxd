cimport cython

from sparsimplex.barrier.equations cimport Equations
from sparsimplex.barrier.graph cimport Graph
from sparsimplex.barrier.products cimport Products
from sparsimplex.barrier.sides cimport Sides
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs, sqrt, subtract_multiple

cdef int MOST_STEPS, MOST_IDLE_STEPS
cdef double TRUSTED, FIRST_SHIFT, SHIFT_GROWTH, LARGEST_SHIFT


cdef class Newton(Equations):
    cdef Arena arena
    cdef Graph graph
    cdef Products products
    cdef Sides sides
    cdef readonly object cholesky
    cdef long long factor_work, solve_work
    cdef Py_ssize_t size
    cdef int cols
    cdef double shift
    cdef bint trusted

    # What the factorisation sees, each also as a NumPy array.
    cdef Reals entries, kept_part
    cdef object entry_array, kept_array

    # By node.
    cdef Reals diagonal, inverse
    cdef Reals right_side, solution
    cdef Reals step, image          # the image is the matrix times the step
    cdef Reals steps, images        # the earlier ones, end to end

    @cython.locals(lost=int)
    cdef int factorize(self, Reals theta, Reals dual_regularization) except -1 nogil
    cdef int solve(self, Reals primal_side, Reals dual_side, Reals dx, Reals dy) except -1 nogil
    cdef int precondition(self, Reals right_side, Reals solution) except -1 nogil
    cdef int refine(self) except -1 nogil
    cdef int improve(self, int done) except -1 nogil
    cdef double inner_product(self, Reals one, Reals other, Py_ssize_t offset) noexcept nogil
    cdef double largest_residual(self) noexcept nogil
