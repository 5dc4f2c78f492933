CHECKED = True

# A memoryview cannot be made empty, so each is made one too long and then cut.

cdef Reals as_reals(void* data, Py_ssize_t count) noexcept with gil:
    cdef Reals view = <double[:count + 1:1]> data
    return view[:count]

cdef Integers as_integers(void* data, Py_ssize_t count) noexcept with gil:
    cdef Integers view = <int[:count + 1:1]> data
    return view[:count]

cdef Bytes as_bytes(void* data, Py_ssize_t count) noexcept with gil:
    cdef Bytes view = <signed char[:count + 1:1]> data
    return view[:count]

cdef Words as_words(void* data, Py_ssize_t count) noexcept with gil:
    cdef Words view = <unsigned long long[:count + 1:1]> data
    return view[:count]
