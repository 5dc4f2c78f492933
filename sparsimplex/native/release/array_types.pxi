ctypedef double* Reals
ctypedef int* Integers
ctypedef signed char* Bytes
ctypedef unsigned long long* Words
