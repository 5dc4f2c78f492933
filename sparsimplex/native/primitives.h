/* The few operations that Python cannot spell. Each gives the same bits on every processor. */
#ifndef SPARSIMPLEX_PRIMITIVES_H
#define SPARSIMPLEX_PRIMITIVES_H

#include <math.h>
#include <string.h>
#include <time.h>
#if defined(_WIN32)
#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#endif
#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#if defined(_MSC_VER)
#include <intrin.h>
#define restrict __restrict
static inline int lowest_bit(unsigned long long word) {
    unsigned long place;
    _BitScanForward64(&place, word);
    return (int)place;
}
static inline int highest_bit(unsigned long long word) {
    unsigned long place;
    _BitScanReverse64(&place, word);
    return (int)place;
}
#else
static inline int lowest_bit(unsigned long long word) { return __builtin_ctzll(word); }
static inline int highest_bit(unsigned long long word) { return 63 - __builtin_clzll(word); }
#endif

#define LARGEST_POOL 2147483647LL

static inline unsigned long long bit(int place) { return 1ULL << (place & 63); }

static inline unsigned long long next_random(unsigned long long state) {
    return state * 6364136223846793005ULL + 1442695040888963407ULL;
}

static inline double power_of_two(double size) {
    unsigned long long bits;
    size *= 1.4142135623730951;
    memcpy(&bits, &size, sizeof bits);
    bits &= 0x7FF0000000000000ULL;
    memcpy(&size, &bits, sizeof bits);
    return size;
}

static inline unsigned long long bits_of(double number) {
    unsigned long long bits;
    number += 0.0;
    memcpy(&bits, &number, sizeof bits);
    return bits;
}

static inline int exponent_of(double size) { return (int)((bits_of(size) >> 52) & 0x7FF); }

static inline double product_error(double one, double other, double product) {
    return fma(one, other, -product);
}

static inline double if_beyond(double value, double size, double tolerance) {
#if defined(__SSE2__) /* given the choice, the compiler would branch */
    __m128d beyond = _mm_cmpgt_pd(_mm_set1_pd(size), _mm_set1_pd(tolerance));
    return _mm_cvtsd_f64(_mm_and_pd(beyond, _mm_set1_pd(value)));
#else
    return size > tolerance ? value : 0.0;
#endif
}

static inline double monotonic(void) {
#if defined(_WIN32)
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return (double)ticks.QuadPart / (double)per_second.QuadPart;
#else
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
}

#define SPARE_PLACES 4

/* For each mask of four bits, the places of its ones. */
static const int PLACES_OF_ONES[16][4] = {
    {0}, {0}, {1}, {0, 1}, {2}, {0, 2}, {1, 2}, {0, 1, 2},
    {3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3},
};

static inline int list_even_beyond(const double *pairs, int count, double tolerance, int *places) {
    int listed = 0, k = 0;
#if defined(__SSE2__) /* compilers do not vectorise a compaction */
    const __m128d limit = _mm_set1_pd(tolerance), sign = _mm_set1_pd(-0.0);
    for (; k + 4 <= count; k += 4) {
        const double *at = pairs + 2 * (size_t)k;
        __m128d low = _mm_unpacklo_pd(_mm_loadu_pd(at), _mm_loadu_pd(at + 2));
        __m128d high = _mm_unpacklo_pd(_mm_loadu_pd(at + 4), _mm_loadu_pd(at + 6));
        int mask = _mm_movemask_pd(_mm_cmpgt_pd(_mm_andnot_pd(sign, low), limit))
            | _mm_movemask_pd(_mm_cmpgt_pd(_mm_andnot_pd(sign, high), limit)) << 2;
        __m128i ones = _mm_loadu_si128((const __m128i *)PLACES_OF_ONES[mask]);
        _mm_storeu_si128((__m128i *)(places + listed), _mm_add_epi32(ones, _mm_set1_epi32(k)));
        listed += (int)(0x4332322132212110ULL >> 4 * mask) & 7;
    }
#endif
    for (; k < count; k++) {
        places[listed] = k;
        listed += fabs(pairs[2 * (size_t)k]) > tolerance;
    }
    return listed;
}

/* Compile a loop once for each vector width, and let the loader choose. */
#if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
#define WIDEST_VECTORS __attribute__((target_clones("avx2", "default"), unused))
#else
#define WIDEST_VECTORS
#endif

WIDEST_VECTORS static void subtract_run(
    double *restrict target, const double *restrict source, double factor, int count
) {
    for (int k = 0; k < count; k++) target[k] -= factor * source[k];
}

WIDEST_VECTORS static void subtract_run_twice(
    double *restrict target, const double *restrict source, double one, double other, int count
) {
    for (size_t k = 0; k < (size_t)count; k++) {
        target[2 * k] -= one * source[k];
        target[2 * k + 1] -= other * source[k];
    }
}

#endif
