from sparsimplex.native.arrays cimport Integers

cdef int raise_count(Integers counts, int index) noexcept nogil
cdef int read_count(Integers counts, int index) noexcept nogil
cdef void set_count(Integers counts, int index, int value) noexcept nogil
cdef int claim_count(Integers counts, int index, int limit) noexcept nogil
cdef void yield_core() noexcept nogil
