from sparsimplex.barrier.equations cimport Equations
from sparsimplex.barrier.iterate cimport Iterate, Vectors
from sparsimplex.cholesky.crew cimport PART, Crew, Job
from sparsimplex.native.arrays cimport INFINITY, Arena, Reals

cdef int WEIGHTS, PREDICT, CORRECT, CENTRE, BOUND_PARTS, FALL, BLEND
cdef double CENTRAL_BAND


cdef class Directions(Job):
    cdef Arena arena
    cdef Iterate current
    cdef Equations equations
    cdef Crew crew
    cdef Reals right_side           # by variable
    cdef Reals change               # by bound: what a direction is to add to its product
    cdef Reals inverse_w, inverse_z
    cdef Reals falls                # two for each worker; zero between uses

    # What the loop at hand works on.
    cdef Reals dx, dw, dz
    cdef Reals old, new, inverse
    cdef double weight, target, primal_step, dual_step

    cdef int predict(self, Vectors direction) except -1 nogil
    cdef int correct(self, Vectors direction, double target, double trust) except -1 nogil
    cdef int centre(self, Vectors old, Vectors new, double primal, double dual) except -1 nogil
    cdef int solve(self, int aim, Vectors direction) except -1 nogil
    cdef int weigh(self, Vectors old, Vectors new) except -1 nogil
    cdef double blend(self, Reals old, Reals new, Reals inverse, double longest) except? -1.0 nogil
    cdef int blend_rest(self, Reals old, Reals new, int count) except -1 nogil
    cdef double longest_step(self, int side) noexcept nogil
    cdef void do_part(self, int loop, int first, int last, int worker) noexcept nogil
    cdef inline void set_change(self, int aim, int first, int last) noexcept nogil
    cdef inline void set_right_side(self, int first, int last) noexcept nogil
    cdef inline void set_bound_parts(self, int first, int last) noexcept nogil
    cdef inline void note_fall(
        self, int at, Reals old, Reals new, double weight, Reals inverse, int first, int last
    ) noexcept nogil
