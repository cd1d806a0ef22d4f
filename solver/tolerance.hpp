// What a solution must meet. The final check applies these; the iteration aims well inside them.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace zetaflow {

/// A running maximum that ignores NaN. As a branch that is seldom taken, it does not make each turn
/// of a loop wait for the last.
inline void raise_to(double& highest, double value) {
  if (__builtin_expect_with_probability(value > highest, 0, 0.999)) highest = value;
}

/// Ignores NaN.
inline double largest_magnitude(std::span<const double> values) {
  std::array<double, 8> lanes{};
  std::size_t i = 0;
  for (; i + lanes.size() <= values.size(); i += lanes.size()) {
    for (std::size_t j = 0; j < lanes.size(); ++j)
      lanes[j] = std::max(lanes[j], std::abs(values[i + j]));
  }
  for (; i < values.size(); ++i) lanes[0] = std::max(lanes[0], std::abs(values[i]));
  return *std::max_element(lanes.begin(), lanes.end());
}

/// The range of the potentials, p + ρgz, in a network.
struct Spread {
  double lowest = HUGE_VAL;
  double highest = -HUGE_VAL;

  /// Ignores NaN.
  void include(double potential) {
    if (__builtin_expect_with_probability(potential < lowest, 0, 0.999)) lowest = potential;
    raise_to(highest, potential);
  }
};

/// A millipascal, or less where all the pressure differences are small, plus rounding.
inline double pressure_tolerance(Spread spread) {
  if (spread.lowest > spread.highest) return 1e-9;
  const double size = std::max({-spread.lowest, spread.highest, 1e3});
  return std::min(1e-3, 1e-7 * (spread.highest - spread.lowest)) + 1e-12 * size;
}

/// For continuity and for bounds, from the largest flow or demand.
inline double flow_tolerance(double largest_flow) { return 1e-9 * largest_flow + 1e-14; }

/// The share of the largest flow that rounding may put into any other.
inline constexpr double flow_rounding = 1e-14;

}  // namespace zetaflow
