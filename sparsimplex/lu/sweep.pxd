cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport (
    Arena, Integers, Reals, Words, bit, fabs, highest_bit, if_beyond, lowest_bit,
    subtract_multiple,
)

cdef int FEW_ETAS
cdef double SPARSE_INPUT_SHARE, SPARSE_WORK_SHARE


@cython.final
cdef class Sweep:
    cdef Arena arena
    cdef int slot_count             # slots in use
    cdef double negligible
    cdef Reals x
    cdef bint sparse                # whether the marks cover the nonzeros of x
    cdef int lowest                 # no nonzero stands before this slot
    cdef long long marking_budget   # entries left to visit before the marks are given up
    cdef long long work
    cdef Words marks, summary

    cdef void load(self, WorkVector source, Integers slot_of) noexcept nogil
    cdef void rescale(self, WorkVector source, Integers slot_of, Reals scale) noexcept nogil
    cdef inline void mark(self, int slot) noexcept nogil
    cdef inline int next_mark(self, int slot) noexcept nogil
    cdef void give_up_marks(self) noexcept nogil
    cdef inline bint subtract_marking(self, VectorPool pool, int slot, double entry) noexcept nogil
    cdef inline void subtract_vector(self, VectorPool pool, int slot, double entry) noexcept nogil
    cdef void solve_forward(self, VectorPool pool, int first, int stop) noexcept nogil
    cdef void stream(self, VectorPool pool, bint backward) noexcept nogil
    cdef void solve_backward(
        self, VectorPool pool, Reals scale, bint unscaled, int first, int stop, Integers index_of, WorkVector result,
    ) noexcept nogil
    cdef int solve_backward_sparse(
        self, VectorPool pool, Reals scale, bint unscaled, int first, Integers index_of, WorkVector result,
    ) noexcept nogil
    cdef void unload(self, Reals scale, bint unscaled, int stop, Integers index_of, WorkVector result) noexcept nogil
    cdef void discard(self) noexcept nogil
    cdef void apply_etas(self, VectorPool etas, int first) noexcept nogil
    cdef void discard_retired(self, Reals scale, Integers replaced, int count) noexcept nogil
    cdef void apply_etas_transposed(self, VectorPool etas, int first) noexcept nogil
    cdef int pack(self, Integers index, Reals value) noexcept nogil
