cimport cython

from sparsimplex.form.problem cimport Problem


@cython.final
cdef class Instance:
    cdef readonly Problem problem
    cdef readonly bint maximize
    cdef readonly object row_names, col_names, model
