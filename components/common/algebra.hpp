#pragma once

#include <cmath>
#include <zetaflow/plugin.hpp>

namespace zetaflow::plugin {

// So that a formula reads the same on plain numbers as on Dual.
using std::abs, std::atan, std::cos, std::exp, std::log, std::log10, std::pow, std::sin, std::sqrt,
    std::tan;

template <class Number>
constexpr Number square(Number x) {
  return x * x;
}

constexpr double in_degrees(double angle) { return angle / degrees(1); }

/// 0 up to `from`, 1 from `to`, and an S between them that leaves both level.
constexpr Dual smooth_step(Dual x, double from, double to) {
  const Dual t = min(max((x - from) / (to - from), 0), 1);
  return t * t * (3 - 2 * t);
}

}  // namespace zetaflow::plugin
