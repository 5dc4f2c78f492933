cimport cython

from sparsimplex.barrier.graph cimport Graph
from sparsimplex.cholesky.crew cimport PART, Crew, Job
from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.native.arrays cimport Arena, Reals

cdef int ASSEMBLE, MULTIPLY, DIVIDE, ELIMINATE, SUBSTITUTE


cdef class Products(Job):
    cdef Arena arena
    cdef Graph graph
    cdef Pattern triangle
    cdef Crew crew
    cdef int size, kept
    cdef int part                   # of a loop over the kept nodes
    cdef Reals diagonal, inverse
    cdef Reals sums                 # by worker and kept node; zero between uses
    cdef Reals given, result, kept_part     # of the loop at hand

    cdef int assemble(self, Reals entries) except -1 nogil
    cdef int multiply(self, Reals vector, Reals result) except -1 nogil
    cdef int eliminate(self, Reals right_side, Reals solution, Reals kept_part) except -1 nogil
    cdef int substitute(self) except -1 nogil
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil
    cdef inline double dot(self, int begin, int node, Reals vector) noexcept nogil
    cdef inline void assemble_column(self, int node, Py_ssize_t at) noexcept nogil
