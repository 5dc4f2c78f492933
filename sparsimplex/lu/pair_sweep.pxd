cimport cython

from sparsimplex.lu.vector_pool cimport VectorPool
from sparsimplex.lu.work_vector cimport WorkVector
from sparsimplex.native.arrays cimport SPARE_PLACES, Arena, Integers, Reals, fabs, if_beyond, list_beyond, subtract_multiples

cdef double LONG_VECTOR, RUN_ADVANTAGE
cdef int SAMPLING


@cython.final
cdef class PairSweep:
    cdef Arena arena
    cdef double negligible
    cdef Reals x                    # slot k of the first vector at 2k, of the second at 2k + 1
    cdef Integers slots             # those of the first result
    cdef Reals second               # the second result, by position

    cdef void load(self, WorkVector source, Integers slot_of, int lane) noexcept nogil
    cdef void solve(self, VectorPool pool, int first, int stop, bint backward) noexcept nogil
    @cython.locals(target=Py_ssize_t)
    cdef inline void subtract_vector(self, VectorPool pool, Py_ssize_t slot) noexcept nogil
    @cython.locals(source=Py_ssize_t, target=Py_ssize_t)
    cdef void stream(self, VectorPool pool, bint backward) noexcept nogil
    @cython.locals(source=Py_ssize_t)
    cdef void apply_etas(self, VectorPool etas, int first, int count) noexcept nogil
    cdef int pack_first(self, int slot_count, Integers index, Reals value) noexcept nogil
    cdef int unload(self, int slot_count, Reals scale, Integers index_of, WorkVector first) noexcept nogil
