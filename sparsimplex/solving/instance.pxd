cimport cython

from sparsimplex.form.problem cimport Problem, problem_of, unpacked
from sparsimplex.packing cimport Packed


@cython.final
cdef class Instance:
    cdef readonly Problem problem
    cdef readonly bint maximize
    cdef readonly object row_names, col_names, model
