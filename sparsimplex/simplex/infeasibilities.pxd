cimport cython

from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem
from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.simplex.dual.sifting cimport is_wide
from sparsimplex.simplex.state cimport State


cdef void take_bounds(State state, Problem problem) noexcept nogil
cdef void keep_all_values(State state) noexcept nogil
@cython.locals(movable=bint)
cdef void keep_value(State state, int variable) noexcept nogil


@cython.final
cdef class Infeasibilities:
    cdef readonly bint repriced             # whether more than bounds has changed
    cdef readonly bint is_wide              # whether the dual would sift
    cdef readonly int rows
    cdef readonly int primal                # basic variables outside their bounds
    cdef readonly int dual                  # nonbasic ones that are superbasic or dual infeasible
    cdef readonly int unflippable           # those of them with no bound to flip to
    cdef readonly int primal_after_flips

    cdef void count_flips(self, State state) noexcept nogil
    cdef void try_flips(self, State state) noexcept nogil
