"""The compiled twin of `arrays.py`, which documents every name here."""

cimport cython
from cpython.buffer cimport PyBUF_C_CONTIGUOUS, PyBUF_WRITABLE, PyBuffer_Release, PyObject_GetBuffer
from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Malloc, PyMem_Realloc
from libc.string cimport memcpy

from numpy import empty, float64, int8, int32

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


cdef object refused(Py_ssize_t size):
    return MemoryError(f"an array needs {size:,} bytes")


@cython.final
cdef class Arena:
    def __dealloc__(self):
        for k in range(self.count):
            PyMem_Free(self.blocks[k])
        PyMem_Free(self.blocks)

    cdef void* allocate(self, Py_ssize_t size, bint zeroed=True) except NULL:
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
        raise ValueError("the array does not belong to this arena")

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

    cdef Reals reals(self, Py_ssize_t count) except *:
        return as_reals(self.allocate(count * sizeof(double)), count)

    cdef Integers integers(self, Py_ssize_t count) except *:
        return as_integers(self.allocate(count * sizeof(int)), count)

    cdef Reals blank_reals(self, Py_ssize_t count) except *:
        return as_reals(self.allocate(count * sizeof(double), False), count)

    cdef Integers blank_integers(self, Py_ssize_t count) except *:
        return as_integers(self.allocate(count * sizeof(int), False), count)

    cdef Bytes bytes(self, Py_ssize_t count) except *:
        return as_bytes(self.allocate(count), count)

    cdef Words words(self, Py_ssize_t count) except *:
        return as_words(self.allocate(count * sizeof(unsigned long long)), count)

    @cython.boundscheck(False)
    cdef Reals resize_reals(self, Reals array, Py_ssize_t count) except *:
        return as_reals(self.reallocate(&array[0], count * sizeof(double)), count)

    @cython.boundscheck(False)
    cdef Integers resize_integers(self, Integers array, Py_ssize_t count) except *:
        return as_integers(self.reallocate(&array[0], count * sizeof(int)), count)

    @cython.boundscheck(False)
    cdef Bytes resize_bytes(self, Bytes array, Py_ssize_t count) except *:
        return as_bytes(self.reallocate(&array[0], count), count)

    cdef Reals borrow_reals(self, array) except *:
        cdef Py_ssize_t count = 0
        cdef void* data = self.borrow(array, sizeof(double), &count)
        return as_reals(data, count)

    cdef Integers borrow_integers(self, array) except *:
        cdef Py_ssize_t count = 0
        cdef void* data = self.borrow(array, sizeof(int), &count)
        return as_integers(data, count)

    cdef Bytes borrow_bytes(self, array) except *:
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
    return exported(&array[start], stop - start, float64) if stop > start else empty(0, float64)


cdef object export_integers(Integers array, Py_ssize_t start, Py_ssize_t stop):
    return exported(&array[start], stop - start, int32) if stop > start else empty(0, int32)


cdef object export_bytes(Bytes array, Py_ssize_t start, Py_ssize_t stop):
    return exported(&array[start], stop - start, int8) if stop > start else empty(0, int8)
