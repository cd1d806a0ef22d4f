#include "solver/newton/slopes.hpp"

#include <zetaflow/plugin/wide_loops.hpp>

namespace zetaflow {
namespace {

/// Every case is worked out and one is picked, so that a loop over this has no jumps.
double anticipated_conductance(BranchLoss law, BranchScale scale, double miss) {
  const bool is_near = std::abs(miss) < 1e-4 * law.gross;
  const bool is_far = !(law.gross > 1e-100) | (std::abs(miss) > 3 * law.gross);
  // The law's exponent, from 1 to 2, is this over its gross loss.
  const double stiffness = std::min(std::max(law.stiffness, law.gross), 2 * law.gross);
  const double over_both = 1 / (is_far ? 1 : law.gross * stiffness);
  const double over_gross = over_both * stiffness;
  // How far it is from straight towards square; exact both for a small miss and towards rest.
  const double bend = is_near ? 0 : 2 * (stiffness - law.gross) * std::abs(law.loss) * over_both;
  const double ratio = 1 + (law.loss < 0 ? -miss : miss) * over_gross;
  const double root = std::sqrt(std::abs(is_far ? scale.quadratic * miss : ratio));
  // A square law's chord is this fraction, over its slope, of the flow that it has.
  const double above = ratio >= 0 ? 1 + root : 1 - ratio;
  const double below = (ratio >= 0) | is_far ? 1 : 1 + root;
  const double slope =
      is_far ? std::max(law.slope, root) : law.slope * (below + bend * (above / 2 - below));
  return below / std::max(slope, below * least_slope * scale.chord);
}

}  // namespace

bool find_conductances(std::span<const BranchLoss> laws, std::span<const BranchScale> scales,
                       std::span<const double> misses, std::span<double> conductances) {
  if (misses.empty()) {
    for (std::size_t b = 0; b < laws.size(); ++b)
      conductances[b] = 1 / usable_slope(laws[b], scales[b]);
  } else {
    plugin::detail::with_wide_loops([=] {
      for (std::size_t b = 0; b < laws.size(); ++b)
        conductances[b] = anticipated_conductance(laws[b], scales[b], misses[b]);
    });
  }
  return std::ranges::any_of(laws, [](const BranchLoss& law) { return law.slope < 0; });
}

double driven_conductance(const BranchLoss& law, const BranchScale& scale, double flow,
                          double miss) {
  double slope = law.slope;
  const double rise = law.loss - scale.at_rest;
  if (law.loss < 0 && std::abs(law.stiffness + law.loss) < -1e-9 * law.loss) {
    // The power −1: the same work at any flow.
    slope *= std::clamp(1 + miss / law.loss, 0.1, 10.0);
  } else if (flow > 0 && rise > 0 && law.stiffness > rise && std::abs(miss) > 1e-4 * rise &&
             miss > -rise) {
    slope = miss / (flow * std::expm1(std::log1p(miss / rise) * rise / law.stiffness));
  }
  return 1 / std::max(slope, least_slope * scale.chord);
}

}  // namespace zetaflow
