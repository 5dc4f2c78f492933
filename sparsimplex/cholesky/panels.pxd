cimport cython

from sparsimplex.cholesky.pattern cimport Pattern
from sparsimplex.cholesky.supernodes cimport Supernodes
from sparsimplex.native.arrays cimport Arena, Bytes, Integers, Reals, Words, export_integers
from sparsimplex.watching.watch cimport Watch

cdef int WIDEST
cdef double TASK_SHARE


@cython.final
cdef class Panels:
    cdef Arena arena
    cdef readonly object order      # the node of each column
    cdef readonly int size, count
    cdef int tallest

    # By panel.
    cdef Integers first, height
    cdef Integers row_start         # in `rows`
    cdef Words value_start
    cdef Bytes sign
    cdef Integers parent            # `count` for a root
    cdef Pattern rows
    cdef Pattern sources            # the panels that update it
    cdef Pattern offsets            # beside each of those, where its rows reach this panel

    cdef Integers tasks             # pairs: the first panel, and the one after the last
    cdef int task_count

    cdef void cut(self, Supernodes supernodes, Integers panel_of) noexcept nogil
    cdef int list_updates(self, Integers panel_of, Integers end, Watch watch) except -1 nogil
    cdef void find_parents(
        self, Supernodes supernodes, Integers panel_of, Integers parent
    ) noexcept nogil
    cdef void list_tasks(
        self, Integers parent, Reals flops, Integers lowest, double small
    ) noexcept nogil
    cdef void add_task(self, int first, int stop) noexcept nogil
