cimport cython

from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER
from sparsimplex.simplex.state cimport State

cdef double PERTURBATION, FREE_RANGE

cdef void perturb_costs(State state, double strength, bint basic_too) noexcept nogil
cdef double unflippable_violation(State state) noexcept nogil
@cython.locals(no_lower=bint, no_upper=bint)
cdef void use_phase_one_bounds(State state) noexcept nogil
cdef void shift_costs(State state) noexcept nogil
cdef void flip_or_shift(State state) noexcept nogil
