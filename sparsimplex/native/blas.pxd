from sparsimplex.native.arrays cimport Reals

cdef void add_product(
    Reals source, Py_ssize_t at, int stride, int rows, int cols, int depth, double factor,
    bint overwrite, Reals target, Py_ssize_t target_at, int target_stride,
) noexcept nogil
cdef void solve_down(
    Reals panel, Py_ssize_t at, int height, int width, Reals x, int first, Reals below, int spare,
) noexcept nogil
cdef void solve_up(
    Reals panel, Py_ssize_t at, int height, int width, Reals x, int first, Reals below, int spare,
) noexcept nogil
