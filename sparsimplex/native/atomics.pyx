"""The compiled twin of `atomics.py`, which documents every name here."""

cdef extern from * nogil:
    """
    #if defined(_WIN32)
    #include <windows.h>
    #define atomic_raise(count) (InterlockedIncrement((volatile LONG *)(count)) - 1)
    #define atomic_read(count) InterlockedOr((volatile LONG *)(count), 0)
    #define give_way() SwitchToThread()
    #else
    #include <sched.h>
    #define atomic_raise(count) __atomic_fetch_add(count, 1, __ATOMIC_ACQ_REL)
    #define atomic_read(count) __atomic_load_n(count, __ATOMIC_ACQUIRE)
    #define give_way() sched_yield()
    #endif
    """
    int atomic_raise(int* count)
    int atomic_read(int* count)
    void give_way()


cdef int raise_count(Integers counts, int index) noexcept nogil:
    return atomic_raise(&counts[index])


cdef int read_count(Integers counts, int index) noexcept nogil:
    return atomic_read(&counts[index])


cdef void yield_core() noexcept nogil:
    give_way()
