from sparsimplex.cholesky.crew cimport PART, Crew, Job
from sparsimplex.native.arrays cimport Arena, Integers, Reals
from sparsimplex.simplex.matrix cimport Matrix

cdef int FEWEST_ENTRIES, ENTRIES_PER_SUM, MOST_STRETCHES, GATHER, ADD_UP


cdef class WeightedProduct(Job):
    cdef Arena arena
    cdef Matrix matrix
    cdef Crew crew
    cdef readonly int stretches
    cdef Integers first             # by stretch: its first variable
    cdef Reals weight               # by variable
    cdef Reals sums                 # by stretch and row; zero between products
    cdef Reals given, result        # of the product at hand

    cdef int multiply(self, Reals vector, Reals result) except -1 nogil
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil
    cdef void gather(self, int first, int last, int at) noexcept nogil
