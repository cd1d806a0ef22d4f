#pragma once

/// Compiles a function's loops for AVX2 too, and picks when the program loads. Neither version
/// fuses or reorders arithmetic, so they give the same numbers.
#if defined(__x86_64__) && defined(__linux__)
#define ZETAFLOW_WIDE_LOOPS __attribute__((target_clones("avx2", "default")))
#else
#define ZETAFLOW_WIDE_LOOPS
#endif
