from sparsimplex.native.arrays cimport INFINITY, Integers, Reals

cdef (double, int, double, int) activity_range(
    Integers index, Reals value, int first, int stop, Reals lower, Reals upper
) noexcept nogil
