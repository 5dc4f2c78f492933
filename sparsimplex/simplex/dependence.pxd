from sparsimplex.form.problem cimport BASIC
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals, fabs
from sparsimplex.simplex.state cimport State

cdef double SMALL_PIVOT
cdef int MOST_DEPENDENCES

cdef bint is_rounded_zero(State state, int position, int entering) noexcept nogil
cdef double column_terms(State state, int variable, Reals weight) noexcept nogil
cdef bint spread_over_columns(State state, int variable, Reals cost, Reals allowed) noexcept nogil
cdef bint spread_over_rows(State state, int position, Reals allowed) noexcept nogil
cdef int balance_farkas(State state) except -1
