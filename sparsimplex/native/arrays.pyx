"""The compiled twin of `arrays.py`, which documents every name here."""

cimport cython
from cpython.buffer cimport (
    PyBUF_C_CONTIGUOUS, PyBUF_STRIDES, PyBUF_WRITABLE, PyBuffer_Release, PyObject_GetBuffer,
)
from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Malloc, PyMem_Realloc
from libc.string cimport memcpy

import numpy as np

include "array_views.pxi"

cdef extern from * nogil:
    """
    /* As NumPy does. Large arrays are read in no order, and each small page costs a table walk. */
    #if defined(__linux__)
    #include <sys/mman.h>
    #endif
    static void prefer_huge_pages(void *block, size_t size) {
    #if defined(MADV_HUGEPAGE)
        const size_t huge_page = (size_t)1 << 21, start = (size_t)block & ~(size_t)4095;
        if (size >= 2 * huge_page) madvise((void *)start, size, MADV_HUGEPAGE);
    #endif
    }
    """
    void prefer_huge_pages(void* block, size_t size)

COMPILED = True

cdef double NOTHING = 0.0  # the address of an empty borrowed array
cdef object empty = np.empty, ndarray = np.ndarray
cdef object FLOAT = np.dtype(np.float64), INTEGER = np.dtype(np.int32), BYTE = np.dtype(np.int8)

# A small solve makes two hundred arrays, and would spend a fifth of its time in the allocator. So
# an arena cuts its small arrays from pages, each after a word that holds its size.
cdef enum:
    WORD = 8
    PAGE_WORDS = 512
    LARGEST_CUT = 2048


cdef object refused(Py_ssize_t size):
    return MemoryError(f"an array needs {size:,} bytes")


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class Arena:
    def __cinit__(self):
        self.unused, self.words_left = self.first_page, sizeof(self.first_page) // WORD

    def __dealloc__(self):
        for k in range(self.count):
            PyMem_Free(self.blocks[k])
        if self.blocks != NULL:
            PyMem_Free(self.blocks)

    cdef inline void* allocate(self, Py_ssize_t size, bint zeroed) except NULL:
        if not 0 <= size <= LARGEST_CUT:
            return self.new_block(size, zeroed)
        cdef Py_ssize_t words = size // WORD + 2
        if words > self.words_left:
            self.unused = <long long*> self.new_block(PAGE_WORDS * WORD, True)
            self.words_left = PAGE_WORDS
        self.unused[0] = size
        self.unused, self.words_left = self.unused + words, self.words_left - words
        return self.unused - words + 1

    cdef void* new_block(self, Py_ssize_t size, bint zeroed) except NULL:
        cdef void** blocks
        if self.count == self.capacity:
            blocks = <void**> PyMem_Realloc(self.blocks, (2 * self.capacity + 32) * sizeof(void*))
            if blocks == NULL:
                raise refused((2 * self.capacity + 32) * sizeof(void*))
            self.blocks = blocks
            self.capacity = 2 * self.capacity + 32
        cdef void* block = NULL
        if size >= 0:
            block = PyMem_Calloc(size + 1, 1) if zeroed else PyMem_Malloc(size + 1)
        if block == NULL:
            raise refused(size)
        prefer_huge_pages(block, size)
        self.blocks[self.count] = block
        self.count += 1
        return block

    cdef void* reallocate(self, void* block, Py_ssize_t size) except NULL:
        for k in range(self.count):
            if self.blocks[k] == block:
                block = PyMem_Realloc(block, size + 1) if size >= 0 else NULL
                if block == NULL:
                    raise refused(size)
                self.blocks[k] = block
                return block
        cdef void* moved = self.allocate(size, False)
        return memcpy(moved, block, min(size, (<long long*> block - 1)[0]))

    cdef void* borrow(self, array, Py_ssize_t item_size, Py_ssize_t* count) except NULL:
        cdef Py_buffer view
        PyObject_GetBuffer(array, &view, PyBUF_C_CONTIGUOUS)
        cdef void* data = view.buf if view.len > 0 else &NOTHING
        cdef bint fits = view.itemsize == item_size
        count[0] = view.len // item_size
        PyBuffer_Release(&view)
        if not fits:
            raise TypeError(f"expected an array of {item_size}-byte items")
        if self.borrowed is None:
            self.borrowed = []
        self.borrowed.append(array)
        return data

    cdef Reals reals(self, Py_ssize_t count):
        return as_reals(self.allocate(count * sizeof(double), True), count)

    cdef Integers integers(self, Py_ssize_t count):
        return as_integers(self.allocate(count * sizeof(int), True), count)

    cdef Reals blank_reals(self, Py_ssize_t count):
        return as_reals(self.allocate(count * sizeof(double), False), count)

    cdef Integers blank_integers(self, Py_ssize_t count):
        return as_integers(self.allocate(count * sizeof(int), False), count)

    cdef Bytes bytes(self, Py_ssize_t count):
        return as_bytes(self.allocate(count, True), count)

    cdef Words words(self, Py_ssize_t count):
        return as_words(self.allocate(count * sizeof(unsigned long long), True), count)

    @cython.boundscheck(False)
    cdef Reals resize_reals(self, Reals array, Py_ssize_t count):
        return as_reals(self.reallocate(&array[0], count * sizeof(double)), count)

    @cython.boundscheck(False)
    cdef Integers resize_integers(self, Integers array, Py_ssize_t count):
        return as_integers(self.reallocate(&array[0], count * sizeof(int)), count)

    @cython.boundscheck(False)
    cdef Bytes resize_bytes(self, Bytes array, Py_ssize_t count):
        return as_bytes(self.reallocate(&array[0], count), count)

    cdef Reals borrow_reals(self, array):
        cdef Py_ssize_t count = 0
        cdef void* data = self.borrow(array, sizeof(double), &count)
        return as_reals(data, count)

    cdef Integers borrow_integers(self, array):
        cdef Py_ssize_t count = 0
        cdef void* data = self.borrow(array, sizeof(int), &count)
        return as_integers(data, count)

    cdef Bytes borrow_bytes(self, array):
        cdef Py_ssize_t count = 0
        cdef void* data = self.borrow(array, 1, &count)
        return as_bytes(data, count)


cdef object exported(void* data, Py_ssize_t count, dtype):
    cdef Py_buffer view
    copy = empty(count, dtype)
    PyObject_GetBuffer(copy, &view, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE)
    memcpy(view.buf, data, view.len)
    PyBuffer_Release(&view)
    return copy


cdef object export_reals(Reals array, Py_ssize_t start, Py_ssize_t stop):
    return exported(&array[start], stop - start, FLOAT) if stop > start else empty(0, FLOAT)


cdef object export_integers(Integers array, Py_ssize_t start, Py_ssize_t stop):
    return exported(&array[start], stop - start, INTEGER) if stop > start else empty(0, INTEGER)


cdef object export_bytes(Bytes array, Py_ssize_t start, Py_ssize_t stop):
    return exported(&array[start], stop - start, BYTE) if stop > start else empty(0, BYTE)


cdef bint copy_plain(Reals target, Py_ssize_t start, values, Py_ssize_t rows, Py_ssize_t cols) except -1:
    if type(values) is ndarray:
        dtype = values.dtype
        if dtype is not FLOAT and dtype.kind not in "fiub":
            return False
        return copy_array(target, start, values if dtype is FLOAT else values.astype(FLOAT), rows, cols)
    if type(values) is not list and type(values) is not tuple:
        return False
    values = tuple(values)  # another thread might change a list
    if len(<tuple> values) != (cols if rows < 0 else rows) or rows == 0:
        return False
    for item in <tuple> values:
        if rows > 0:
            if not copy_plain(target, start, item, -1, cols):
                return False
        elif isinstance(item, float) or (type(item) is int and -(2**53) <= item <= 2**53):
            target[start] = item
        else:
            return False
        start += cols if rows > 0 else 1
    return True


cdef bint copy_array(Reals target, Py_ssize_t start, array, Py_ssize_t rows, Py_ssize_t cols) except -1:
    cdef Py_buffer view
    PyObject_GetBuffer(array, &view, PyBUF_STRIDES)
    cdef int last = view.ndim - 1
    cdef bint fits = last == (rows >= 0) and view.shape[last] == cols and (rows < 0 or view.shape[0] == rows)
    cdef char* source = <char*> view.buf
    for row in range((rows if last else 1) if fits else 0):
        for col in range(cols):  # they need not be aligned
            memcpy(&target[start + row * cols + col], source + col * view.strides[last], sizeof(double))
        source += view.strides[0]
    PyBuffer_Release(&view)
    return fits
