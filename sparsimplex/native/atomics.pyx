"""The compiled twin of `atomics.py`, which documents every name here."""

cdef extern from * nogil:
    """
    #if defined(_WIN32)
    #include <windows.h>
    #define atomic_raise(count) (InterlockedIncrement((volatile LONG *)(count)) - 1)
    #define atomic_read(count) InterlockedOr((volatile LONG *)(count), 0)
    #define atomic_set(count, value) InterlockedExchange((volatile LONG *)(count), value)
    #define atomic_replace(count, old, value) \\
        (InterlockedCompareExchange((volatile LONG *)(count), value, old) == (old))
    #define give_way() SwitchToThread()
    #else
    #include <sched.h>
    #define atomic_raise(count) __atomic_fetch_add(count, 1, __ATOMIC_ACQ_REL)
    #define atomic_read(count) __atomic_load_n(count, __ATOMIC_ACQUIRE)
    #define atomic_set(count, value) __atomic_store_n(count, value, __ATOMIC_RELEASE)
    #define atomic_replace(count, old, value) __sync_bool_compare_and_swap(count, old, value)
    #define give_way() sched_yield()
    #endif
    """
    int atomic_raise(int* count)
    int atomic_read(int* count)
    void atomic_set(int* count, int value)
    bint atomic_replace(int* count, int old, int value)
    void give_way()


cdef int raise_count(Integers counts, int index) noexcept nogil:
    return atomic_raise(&counts[index])


cdef int read_count(Integers counts, int index) noexcept nogil:
    return atomic_read(&counts[index])


cdef void set_count(Integers counts, int index, int value) noexcept nogil:
    atomic_set(&counts[index], value)


cdef int claim_count(Integers counts, int index, int limit) noexcept nogil:
    cdef int count = atomic_read(&counts[index])
    while count < limit and not atomic_replace(&counts[index], count, count + 1):
        count = atomic_read(&counts[index])
    return count if count < limit else -1


cdef void yield_core() noexcept nogil:
    give_way()
