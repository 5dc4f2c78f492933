cimport cython

from sparsimplex.io.mps.fields cimport Fields
from sparsimplex.io.parsing.name_table cimport NameTable
from sparsimplex.io.parsing.numbers cimport parse_number
from sparsimplex.io.parsing.records cimport RecordList

cdef int OUTSIDE, ROWS, COLUMNS, RIGHT_SIDES, BOUNDS
cdef int SOUND, MISSHAPEN, BAD_NUMBER, BAD_TYPE, UNKNOWN_ROW, UNKNOWN_COLUMN, REPEATED_ROW
cdef int FREE, FIXED, FIXED_WIDE, FREE_WITH_COMMENT, ASTERISK, LONG_NUMBER
cdef int EQUAL, LESS, GREATER, NEITHER, BOUND_TYPE_COUNT, FIRST_BARE_BOUND
cdef int[9] BOUND_CODES


@cython.final
cdef class MpsScanner:
    cdef Fields fields
    cdef int place, section, owner, fault
    cdef bint names_have_blanks
    cdef bytes culprit
    cdef NameTable owners
    cdef RecordList records
    cdef readonly int line, scattered_line
    cdef readonly NameTable rows, cols
    cdef readonly dict long_numbers
    cdef readonly bytearray row_types, bound_types
    cdef public bint bounds_add_columns

    @cython.locals(start=int, stop=int, byte=int, size=int)
    cpdef object next_other_line(self)
    @cython.locals(layout=int, attempt=int, fault=int, first_fault=int)
    cdef bint _read_somehow(self, int start, int stop) except -1
    cdef bint _split(self, int layout, int start, int stop) except -1
    cdef int _read_fields(self) except -1
    @cython.locals(kind=int, known=int)
    cdef int _read_row(self) except -1
    @cython.locals(first=int, pairs=int, row=int, second_row=int, value=double, second_value=double)
    cdef int _read_pairs(self) except -1
    cdef void _add(self, int row, double value, int field) except *
    @cython.locals(letters=int, code=int, count=int, field=int, col=int, value=double)
    cdef int _read_bound(self) except -1
    @cython.locals(value=double)
    cdef bint _ends_in_column(self) except -1
    @cython.locals(is_named=bint, returns=bint, known=int, previous=int)
    cdef void _choose_owner(self, int field) except *
    cdef int _find(self, NameTable names, int field) except -2
    cdef int _declare(self, NameTable names, int field) except -1
    cdef double _number(self, int field) except? -1.25e300
    cdef int _blame(self, int fault, int field) except -1
