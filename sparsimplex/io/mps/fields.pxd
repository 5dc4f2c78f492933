cimport cython

from sparsimplex.native.arrays cimport Arena, Integers

cdef int MOST_FIELDS, CARD_WIDTH, SEQUENCE_COLUMN, BLANK, LINE_FEED, DOLLAR, LOWER_CASE
cdef int[6] FIELD_FIRST, FIELD_END


@cython.final
cdef class Fields:
    cdef Arena arena
    cdef bytes text
    cdef int count
    cdef Integers start, stop, offset

    @cython.locals(place=int, count=int, byte=int)
    cdef int split_free(self, int place) except -1
    @cython.locals(byte=int)
    cdef bint drop_comment(self) except -1
    @cython.locals(field=int, first=int, end=int, previous_end=int, byte=int)
    cdef bint split_fixed(self, int start, int stop, int name_field, bint wide) except -1
    @cython.locals(place=int, column=int, byte=int)
    cdef void _locate_columns(self, int start, int stop, bint wide) except *
    @cython.locals(byte=int)
    cdef bint _is_blank(self, int start, int stop) except -1
    cdef void _push_trimmed(self, int start, int stop) except *
    @cython.locals(field=int, place=int)
    cdef bint has_inner_blank(self) except -1
    cdef bytes word(self, int field)
    @cython.locals(empty=bint)
    cdef bint is_empty(self, int field) noexcept
    @cython.locals(code=int, place=int, byte=int)
    cdef int type_code(self, int field) except -1
