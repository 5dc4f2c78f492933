cimport cython

cdef double NOT_A_NUMBER
cdef int EXACT_DIGITS, EXACT_POWER, LARGEST_EXPONENT
cdef int PLUS, MINUS, POINT, ZERO, NINE, LOWER_CASE, LETTER_D, LETTER_E
cdef double[23] POWERS_OF_TEN


@cython.locals(byte=int, place=Py_ssize_t, digits=int, power=int, mantissa=double, sign=double,
               after_point=bint)
cpdef double parse_number(bytes text, Py_ssize_t start, Py_ssize_t stop) except? -1.25e300

@cython.locals(byte=int, place=Py_ssize_t, exponent=int, sign=int)
cdef int _exponent(bytes text, Py_ssize_t start, Py_ssize_t stop) except? -1

cdef double _parse_slowly(bytes field) except? -1.25e300
