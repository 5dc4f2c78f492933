cimport cython

from sparsimplex.form.problem cimport Problem


@cython.final
cdef class Subject:
    cdef readonly Problem problem
    cdef readonly bint maximize
    cdef readonly object row_names, col_names, model
