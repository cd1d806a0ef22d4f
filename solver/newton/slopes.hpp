// The slope that a Newton step takes for each law, as a conductance.
#pragma once

#include <algorithm>
#include <cmath>

#include "solver/prepare/branch_laws.hpp"

namespace zetaflow {

/// The least slope, as a share of the law's chord: at rest a quadratic law has none.
inline constexpr double least_slope = 1e-7;

inline double usable_slope(const BranchLoss& law, const BranchScale& scale) {
  return std::max(std::abs(law.slope), least_slope * scale.chord);
}

/// From the laws' own slopes if `misses` is empty. Otherwise from the chord to where each law is
/// heading, were it a power of the flow. That tends to the plugin's derivative as the miss goes to
/// zero, and it spares Newton's method its overshoot from near rest and its slow halving towards
/// rest. Returns whether any law falls; the conductance of such a one is of no use.
bool find_conductances(std::span<const BranchLoss> laws, std::span<const BranchScale> scales,
                       std::span<const double> misses, std::span<double> conductances);

/// The power −1 of the flow: the same work at any flow.
inline bool is_constant_power(const BranchLoss& law) {
  return law.loss < 0 && std::abs(law.stiffness + law.loss) < -1e-9 * law.loss && law.gross == 0;
}

inline double constant_power_conductance(const BranchLoss& law, const BranchScale& scale,
                                         double miss) {
  return 1 / std::max(law.slope * std::clamp(1 + miss / law.loss, 0.1, 10.0),
                      least_slope * scale.chord);
}

}  // namespace zetaflow
