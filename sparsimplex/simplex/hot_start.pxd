from sparsimplex.form.problem cimport BASIC, FREE, Problem
from sparsimplex.native.arrays cimport Reals, fabs
from sparsimplex.simplex.infeasibilities cimport keep_all_values
from sparsimplex.simplex.matrix cimport Matrix
from sparsimplex.simplex.state cimport State

cdef int MOST_UPDATES
cdef double LEAST_PIVOT_SHARE

cdef int take_entries(State state, Problem problem) except -1
cdef void take_basis(State state, State old) noexcept
cdef int take_matrix(State state, Problem problem, Matrix old, int old_rows, Reals weight) except -1
cdef double append_row(State state, int row) except -1
cdef int replace_column(State state, int position, int updates) except -1
