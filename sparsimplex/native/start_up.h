/* The code that imports a module runs once, and is a third of all. GCC need not optimise it. */
#if defined(__GNUC__) && !defined(__clang__)
#define CYTHON_SMALL_CODE __attribute__((cold, optimize("O0")))
#endif
