from sparsimplex.native.arrays cimport INFINITY
from sparsimplex.simplex.implied_bounds cimport ImpliedBounds
from sparsimplex.simplex.state cimport State

cdef double WIDE, MANY_EQUATIONS, FEW_VIOLATED, FEW_BOXED

cdef bint favours_primal(State state, ImpliedBounds implied) noexcept nogil
