cimport cython

from sparsimplex.io.parsing.name_table cimport NameTable
from sparsimplex.io.parsing.numbers cimport parse_number
from sparsimplex.io.parsing.records cimport RecordList

cdef int BLANK, LINE_FEED, BACKSLASH, COLON, PLUS, MINUS, POINT, ZERO, NINE
cdef int LESS, EQUALS, GREATER, COMMA, SLASH, LOWER_E, UPPER_E, LOOK_AHEAD
cdef int OPEN_SQUARE, CLOSE_SQUARE, OPEN_ROUND, CLOSE_ROUND, LONGEST_KEY
cdef bytes IN_NAME, IN_SPACED_NAME, OPENS_NAME
cdef str NAME, LABEL, NUMBER, SIGN, SENSE, OTHER, END


@cython.final
cdef class LpScanner:
    cdef object blocks
    cdef bytes text, in_name
    cdef int start, stop, place, next_line
    cdef readonly str kind
    cdef readonly int line
    cdef readonly bint starts_line
    cdef readonly double value
    cdef readonly NameTable cols
    cdef readonly RecordList entries

    cpdef bytes word(self)
    @cython.locals(place=int)
    cpdef bytes ahead(self)
    @cython.locals(byte=int)
    cpdef bint is_glued_to_punctuation(self) except -1
    cpdef int column(self) except -1
    @cython.locals(place=int, byte=int)
    cpdef void advance(self) except *
    @cython.locals(byte=int, place=int)
    cdef bint _reach_token(self) except -1
    @cython.locals(byte=int, following=int)
    cdef void _operator(self, int start) except *
    @cython.locals(place=int, stop=int, byte=int, value=double)
    cpdef void take_plain_terms(self, int row) except *
    @cython.locals(byte=int)
    cdef int _after_blanks(self, int place) except -1
    @cython.locals(byte=int)
    cdef int _after_digits(self, int place) except -1
    @cython.locals(place=int, digits=int, byte=int)
    cdef int _after_number(self, int start) except -1
    @cython.locals(byte=int, allowed=int)
    cdef int _after_name(self, int place) except -1
    @cython.locals(byte=int, following=int, opening=int, closing=int, depth=int, place=int,
                   alike=cython.ulonglong, end=int, has_comma=bint, has_blank=bint,
                   has_terms=bint, is_closed=bint, is_last=bint)
    cdef int _end_of_key(self, int start) except -1
    @cython.locals(byte=int, before=int, following=int)
    cdef bint _is_spaced_operator(self, int place) except -1
