cimport cython
from cpython.exc cimport PyErr_CheckSignals
from libc.math cimport INFINITY, fabs, ldexp, sqrt
from libc.string cimport memcpy

include "array_types.pxi"

cdef extern from "primitives.h" nogil:
    const long long LARGEST_POOL
    const int SPARE_PLACES
    int list_even_beyond(const double* pairs, int count, double tolerance, int* places)
    int lowest_bit(unsigned long long word)
    int highest_bit(unsigned long long word)
    unsigned long long bit(int place)
    unsigned long long next_random(unsigned long long state)
    double power_of_two(double size)
    double if_beyond(double value, double size, double tolerance)
    double product_error(double one, double other, double product)
    unsigned long long bits_of(double number)
    int exponent_of(double size)
    double monotonic()
    void subtract_run(double* target, const double* source, double factor, int count)
    void subtract_run_twice(double* target, const double* source, double one, double other, int count)


cdef inline void subtract_multiple(
    Reals target, Py_ssize_t target_start, Reals source, Py_ssize_t source_start,
    double factor, int count,
) noexcept nogil:
    if count > 0:
        subtract_run(&target[target_start], &source[source_start], factor, count)


cdef inline void subtract_multiples(
    Reals target, Py_ssize_t target_start, Reals source, Py_ssize_t source_start,
    double one, double other, int count,
) noexcept nogil:
    if count > 0:
        subtract_run_twice(&target[target_start], &source[source_start], one, other, count)


cdef inline void copy_reals(Reals target, Py_ssize_t start, Reals source, int count) noexcept nogil:
    if count > 0:
        memcpy(&target[start], &source[0], count * sizeof(double))


cdef inline int handle_signals() except -1:
    return PyErr_CheckSignals()


cdef inline int list_beyond(Reals pairs, int count, double tolerance, Integers places) noexcept nogil:
    return list_even_beyond(&pairs[0], count, tolerance, &places[0]) if count > 0 else 0


@cython.final
@cython.no_gc
cdef class Arena:
    cdef void** blocks
    cdef int count, capacity
    cdef list borrowed
    cdef long long* unused          # zeros, from which small arrays are cut
    cdef Py_ssize_t words_left
    cdef long long first_page[112]

    cdef inline void* allocate(self, Py_ssize_t size, bint zeroed) except NULL
    cdef void* new_block(self, Py_ssize_t size, bint zeroed) except NULL
    cdef void* reallocate(self, void* block, Py_ssize_t size) except NULL
    cdef void* borrow(self, array, Py_ssize_t item_size, Py_ssize_t* count) except NULL

    cdef Reals reals(self, Py_ssize_t count)
    cdef Integers integers(self, Py_ssize_t count)
    cdef Reals blank_reals(self, Py_ssize_t count)
    cdef Integers blank_integers(self, Py_ssize_t count)
    cdef Bytes bytes(self, Py_ssize_t count)
    cdef Words words(self, Py_ssize_t count)
    cdef Reals resize_reals(self, Reals array, Py_ssize_t count)
    cdef Integers resize_integers(self, Integers array, Py_ssize_t count)
    cdef Bytes resize_bytes(self, Bytes array, Py_ssize_t count)
    cdef Reals borrow_reals(self, array)
    cdef Integers borrow_integers(self, array)
    cdef Bytes borrow_bytes(self, array)


cdef object export_reals(Reals array, Py_ssize_t start, Py_ssize_t stop)
cdef object export_integers(Integers array, Py_ssize_t start, Py_ssize_t stop)
cdef object export_bytes(Bytes array, Py_ssize_t start, Py_ssize_t stop)
cdef bint copy_plain(Reals target, Py_ssize_t start, values, Py_ssize_t rows, Py_ssize_t cols) except -1
