cimport cython

from sparsimplex.form.problem cimport BASIC, FREE, LOWER, UPPER, Problem
from sparsimplex.native.arrays cimport INFINITY, fabs
from sparsimplex.simplex.dual.trial cimport count_violated
from sparsimplex.simplex.state cimport State


cdef void take_bounds(State state, Problem problem) noexcept nogil
cdef void hold_all(State state) noexcept nogil
@cython.locals(movable=bint)
cdef void hold(State state, int variable) noexcept nogil


@cython.final
cdef class Damage:
    cdef readonly bint repriced             # whether more than bounds has changed
    cdef readonly int violated              # basic variables outside their bounds
    cdef readonly int unsettled             # nonbasic ones that are held, or would gain by a move
    cdef readonly int stuck                 # those of them with no bound to jump to
    cdef readonly int violated_after_jumps

    cdef void count_jumps(self, State state) noexcept nogil
    cdef void try_jumps(self, State state) noexcept nogil
