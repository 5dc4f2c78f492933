cimport cython

from sparsimplex.form.problem cimport BASIC, LOWER, Problem
from sparsimplex.lu.elimination cimport SMALLEST_PIVOT
from sparsimplex.native.arrays cimport Arena, Integers, Reals, export_reals, fabs
from sparsimplex.simplex.infeasibilities cimport keep_all_values
from sparsimplex.simplex.state cimport State

cdef double LEAST_STARTING_PIVOT, ON_BOUND, LARGEST_VALUE, LARGEST_INVERSE
cdef int MOST_REPAIRS

cdef int start_at(State state, Problem problem, Reals x) except -1
cdef int choose_basis(State state, Integers ranking, int count) except -1
cdef int repair(State state) except -1 nogil
