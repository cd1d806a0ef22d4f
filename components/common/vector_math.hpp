// Logarithms and exponentials of whole arrays, with AVX2 where the processor has it.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <zetaflow/plugin/wide_loops.hpp>

#if defined(__x86_64__) && defined(__GLIBC__)
#include <immintrin.h>

// glibc's libmvec, under its names in the vector function ABI.
extern "C" __attribute__((target("avx2"))) __m256d log_of_four(__m256d) __asm__("_ZGVdN4v_log");
extern "C" __attribute__((target("avx2"))) __m256d exp_of_four(__m256d) __asm__("_ZGVdN4v_exp");
#endif

namespace zetaflow::plugin {

/// Work is done in whole packs, so that a value's result never depends on its place in a batch.
inline constexpr std::size_t pack_size = 4;
inline constexpr std::size_t column_size = 32 * pack_size;
using Column = std::array<double, column_size>;

#if defined(__x86_64__) && defined(__GLIBC__)
template <auto Function>
__attribute__((target("avx2"))) void apply_by_packs(Column& values, std::size_t count) {
  for (std::size_t i = 0; i < count; i += pack_size) {
    _mm256_storeu_pd(&values[i], Function(_mm256_loadu_pd(&values[i])));
  }
}
#endif

/// In place; `count` is a multiple of pack_size.
inline void log_each(Column& values, std::size_t count) {
#if defined(__x86_64__) && defined(__GLIBC__)
  if (detail::has_avx2()) return apply_by_packs<log_of_four>(values, count);
#endif
  for (std::size_t i = 0; i < count; ++i) values[i] = std::log(values[i]);
}

inline void exp_each(Column& values, std::size_t count) {
#if defined(__x86_64__) && defined(__GLIBC__)
  if (detail::has_avx2()) return apply_by_packs<exp_of_four>(values, count);
#endif
  for (std::size_t i = 0; i < count; ++i) values[i] = std::exp(values[i]);
}

}  // namespace zetaflow::plugin
