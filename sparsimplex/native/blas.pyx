"""The compiled twin of `blas.py`, which documents every name here."""

from scipy.linalg.cython_blas cimport dgemm, dgemv, dsyrk, dtrsv

# From so many columns on, it pays to compute only half of the symmetric top.
cdef int SYMMETRIC_COLUMNS = 96


cdef inline double* block(
    Reals array, Py_ssize_t at, Py_ssize_t stride, int rows, int cols
) noexcept nogil:
    """By way of its last element, so that the checked build tests that."""
    cdef Py_ssize_t extent = stride * (cols - 1) + rows - 1
    return &array[at + extent] - extent


cdef void add_product(
    Reals source, Py_ssize_t at, int stride, int rows, int cols, int depth, double factor,
    bint overwrite, Reals target, Py_ssize_t target_at, int target_stride,
) noexcept nogil:
    cdef double* lines = block(source, at, stride, rows, depth)
    cdef double* result = block(target, target_at, target_stride, rows, cols)
    cdef double kept = 0.0 if overwrite else 1.0
    cdef int top = cols if cols >= SYMMETRIC_COLUMNS else 0
    cdef int rest = rows - top
    if top > 0:
        dsyrk("L", "N", &top, &depth, &factor, lines, &stride, &kept, result, &target_stride)
    if rest > 0:
        dgemm("N", "T", &rest, &cols, &depth, &factor, lines + top, &stride, lines, &stride,
              &kept, result + top, &target_stride)


cdef void solve_down(
    Reals panel, Py_ssize_t at, int height, int width, Reals x, int first, Reals below, int spare,
) noexcept nogil:
    cdef double* lines = block(panel, at, height, height, width)
    cdef double* own = block(x, first, 0, width, 1)
    cdef double one = 1.0, zero = 0.0
    cdef int step = 1, rest = height - width
    dtrsv("L", "N", "N", &width, lines, &height, own, &step)
    if rest > 0:
        dgemv("N", &rest, &width, &one, lines + width, &height, own, &step,
              &zero, block(below, spare, 0, rest, 1), &step)


cdef void solve_up(
    Reals panel, Py_ssize_t at, int height, int width, Reals x, int first, Reals below, int spare,
) noexcept nogil:
    cdef double* lines = block(panel, at, height, height, width)
    cdef double* own = block(x, first, 0, width, 1)
    cdef double one = 1.0, minus = -1.0
    cdef int step = 1, rest = height - width
    if rest > 0:
        dgemv("T", &rest, &width, &minus, lines + width, &height, block(below, spare, 0, rest, 1),
              &step, &one, own, &step)
    dtrsv("L", "T", "N", &width, lines, &height, own, &step)
