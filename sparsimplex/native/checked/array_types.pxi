ctypedef double[::1] Reals
ctypedef int[::1] Integers
ctypedef signed char[::1] Bytes
ctypedef unsigned long long[::1] Words
