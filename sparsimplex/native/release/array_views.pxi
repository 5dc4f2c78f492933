CHECKED = False

cdef inline Reals as_reals(void* data, Py_ssize_t count) noexcept nogil:
    return <Reals> data

cdef inline Integers as_integers(void* data, Py_ssize_t count) noexcept nogil:
    return <Integers> data

cdef inline Bytes as_bytes(void* data, Py_ssize_t count) noexcept nogil:
    return <Bytes> data

cdef inline Words as_words(void* data, Py_ssize_t count) noexcept nogil:
    return <Words> data
