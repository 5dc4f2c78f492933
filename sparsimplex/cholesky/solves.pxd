cimport cython

from sparsimplex.cholesky.crew cimport Crew, Job
from sparsimplex.cholesky.factor cimport Factor
from sparsimplex.cholesky.panels cimport Panels
from sparsimplex.native.arrays cimport Arena, Integers, Reals
from sparsimplex.native.blas cimport solve_down, solve_up

cdef unsigned int FEWEST_ENTRIES
cdef int NARROWEST_BLOCK, SMALLEST_BLOCK, MOST_GROUPS, DOWN, UP


cdef class Solves(Job):
    cdef Arena arena
    cdef Factor factor
    cdef Panels panels
    cdef Crew crew
    cdef readonly int groups
    cdef Integers order             # the groups' panels ascend, and then the top's descend
    cdef Integers group_start       # in `order`; the last is where the top begins
    cdef Reals x
    cdef Reals updates              # by group and column; zero between solves
    cdef Reals below                # by worker and row of a panel

    @cython.locals(entries=cython.ulonglong, share=cython.ulonglong, is_root=bint)
    cdef void form_groups(self, Integers lowest) noexcept nogil
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil
    cdef inline void collect(self, int panel, Py_ssize_t own) noexcept nogil
    @cython.locals(at=Py_ssize_t)
    cdef inline void solve_forward(self, int panel, Py_ssize_t own, int spare) noexcept nogil
    @cython.locals(at=Py_ssize_t)
    cdef inline void solve_backward(self, int panel, int spare) noexcept nogil
