cimport cython

from sparsimplex.native.arrays cimport Arena, Bytes, Integers, Words, export_bytes

ctypedef unsigned long long Word

cdef Word WORD_MASK, SCRAMBLER
cdef int WORD_SIZE, FIRST_BITS, LINE_FEED


@cython.final
cdef class NameTable:
    cdef Arena arena, index_arena
    cdef readonly int count
    cdef int bits
    cdef Py_ssize_t room
    cdef Bytes letters
    cdef Integers start, slots
    cdef Words keys

    @cython.locals(slot=int, number=int)
    cpdef int find(self, bytes text, int start, int stop) except -2
    @cython.locals(key=Word, slot=int, number=int, used=Py_ssize_t, length=int, k=int, byte=int)
    cpdef int add(self, bytes text, int start, int stop) except -1
    @cython.locals(slot=int, mask=int, number=int)
    cdef int _probe(self, Word key, bytes text, int start, int stop) except -1
    @cython.locals(own=int, k=int, byte=int)
    cdef bint _spells(self, int number, bytes text, int start, int stop) except -1
    @cython.locals(number=int, slot=int, mask=int, keys=Words, slots=Integers, arena=Arena)
    cdef void _grow(self) except *


@cython.locals(key=Word, place=int, byte=Word)
cdef Word _key(bytes text, int start, int stop) except? 1
cdef Word _scrambled(Word word) noexcept
