// Judges a function of one flow by its own values and slopes.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <zetaflow/dual.hpp>

namespace zetaflow::conformance {

struct Curve {
  std::function<Dual(double)> at;
  std::string name = "the loss";
  bool passive = true;  ///< It must rise, and its slope must be continuous.
  /// The least sizes against which errors are judged, for a curve that is not centred on zero flow.
  double flow_scale = 0;
  double loss_scale = 0;
};

/// Checks slope, continuity and rise at and between ascending flows, bisecting wherever values and
/// slopes disagree. It finds jumps from about 1e-5 of the loss, and takes a rise that is spread
/// over 1e-8 of the flow as smooth. The last call of `at` before a Fault is at the flow to blame.
void check_curve(const Curve& curve, std::span<const double> flows);

/// Checks that value and slope tend to those at zero flow, coming from the side of `flow`.
void check_approach_to_zero(const Curve& curve, double flow);

}  // namespace zetaflow::conformance
