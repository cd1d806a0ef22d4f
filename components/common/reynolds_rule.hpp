// Idelchik's correction of an orifice or grid for the Reynolds number in its holes (diagrams 4-19
// and 8-5). Coefficients here refer to the velocity in the holes: ζ = K f².
#pragma once

#include <array>
#include <cstddef>
#include <iterator>
#include <vector>

#include "common/bridges.hpp"
#include "common/monotone_cubic.hpp"

namespace zetaflow::plugin {

namespace diagram_4_19 {

// clang-format off
inline constexpr double porosities[]{0, .2, .3, .4, .5, .6, .7, .8, .9, .95};
inline constexpr std::array<double, 14>
    reynolds{25,   40,   60,   100, 200, 400, 1e3, 2e3, 4e3, 1e4, 2e4, 1e5, 2e5, 1e6},
    epsilon {.34,  .36,  .37,  .40, .42, .46, .53, .59, .64, .74, .81, .94, .95, .98},
    zeta_phi[]{
            {1.94, 1.38, 1.14, .89, .69, .64, .39, .30, .22, .15, .11, .04, .01, 0},
            {1.78, 1.36, 1.05, .85, .67, .57, .36, .26, .20, .13, .09, .03, .01, 0},
            {1.57, 1.16, .88,  .75, .57, .43, .30, .22, .17, .10, .07, .02, .01, 0},
            {1.35, .99,  .79,  .57, .40, .28, .19, .14, .10, .06, .04, .02, .01, 0},
            {1.10, .75,  .55,  .34, .19, .12, .07, .05, .03, .02, .01, .01, .01, 0},
            {.85,  .56,  .30,  .19, .10, .06, .03, .02, .01, .01, 0,   0,   0,   0},
            {.58,  .37,  .23,  .11, .06, .03, .02, .01, 0,   0,   0,   0,   0,   0},
            {.40,  .24,  .13,  .06, .03, .02, .01, 0,   0,   0,   0,   0,   0,   0},
            {.20,  .13,  .08,  .03, .01, 0,   0,   0,   0,   0,   0,   0,   0,   0},
            {.03,  .03,  .02,  0,   0,   0,   0,   0,   0,   0,   0,   0,   0,   0}};
// clang-format on

/// A row as a curve in ln Re0. A level lead-in holds it below the table without a kink.
inline MonotoneCubic curve(const std::array<double, 14>& row, bool lead_in) {
  std::vector<double> x, y(row.begin(), row.end());
  x.reserve(reynolds.size() + 1);
  for (const double at : reynolds) x.push_back(log(at));
  if (lead_in) {
    x.insert(x.begin(), 0);
    y.insert(y.begin(), row.front());
  }
  return {x, y};
}

inline Dual read_epsilon(Dual hole_reynolds) {
  static const MonotoneCubic line = curve(epsilon, true);
  return line(log(hole_reynolds));
}

/// Linear between the rows.
inline Dual read_zeta_phi(Dual hole_reynolds, double porosity) {
  static const std::vector<MonotoneCubic> lines = [] {
    std::vector<MonotoneCubic> made;
    for (const auto& row : zeta_phi) made.push_back(curve(row, false));
    return made;
  }();
  std::size_t i = 0;
  while (i + 2 < lines.size() && porosity > porosities[i + 1]) ++i;
  const double share =
      std::min((porosity - porosities[i]) / (porosities[i + 1] - porosities[i]), 1.0);
  const Dual at = log(hole_reynolds);
  return (1 - share) * lines[i](at) + share * lines[i + 1](at);
}

}  // namespace diagram_4_19

/// ζ between 30 and 1e5.
inline Dual transitional_zeta(Dual zeta_phi, Dual epsilon, double quadratic) {
  return zeta_phi + epsilon * quadratic;
}

class ReynoldsRule {
 public:
  /// `quadratic` is ζ at high Reynolds numbers, above 0.
  ReynoldsRule(double porosity, double quadratic)
      : porosity_(porosity),
        quadratic_(quadratic),
        bridges_([this](Dual reynolds) { return printed(reynolds, {}); },
                 {{10}, {.reynolds = 30, .both_ways_from = 280}, {1e5}}) {}

  /// The loss for a velocity in holes of diameter d0, with the velocity's sign.
  [[nodiscard]] Dual loss(Dual velocity, double d0, const Fluid& fluid) const {
    const double unit_velocity = fluid.kinematic_viscosity() / d0;
    const Dual reynolds = abs(velocity) / unit_velocity;
    const Bridge* bridge = bridges_.at(reynolds);
    const Dual law = bridge != nullptr ? (*bridge)(reynolds) : printed(reynolds, {});
    return (velocity < 0 ? -law : law) * (fluid.density * square(unit_velocity) / 2);
  }

  void describe(Dual velocity, double d0, const Fluid& fluid, Sheet sheet) const {
    const Dual reynolds = abs(velocity) / (fluid.kinematic_viscosity() / d0);
    static_cast<void>(printed(reynolds, sheet));
    if (bridges_.at(reynolds) != nullptr) {
      sheet.approximated(
          "the handbook's rule jumps or falls near this hole Reynolds number, so the loss comes "
          "from a smooth bridge across that stretch");
    }
  }

 private:
  /// ζ·Re0², which unlike ζ is finite at rest.
  [[nodiscard]] Dual printed(Dual reynolds, Sheet sheet) const {
    if (reynolds >= 1e5) return quadratic_ * square(reynolds);
    if (reynolds <= 10) return 33 * reynolds;
    const Dual epsilon = sheet("epsilon", "Filling factor ε", diagram_4_19::read_epsilon(reynolds));
    if (reynolds < 30) return 33 * reynolds + epsilon * quadratic_ * square(reynolds);
    if (porosity_ > 0.95) sheet.approximated("the handbook's table ends at a porosity of 0.95");
    const Dual zeta_phi =
        sheet("zeta_phi", "Velocity factor ζφ", diagram_4_19::read_zeta_phi(reynolds, porosity_));
    return transitional_zeta(zeta_phi, epsilon, quadratic_) * square(reynolds);
  }

  double porosity_, quadratic_;
  Bridges bridges_;
};

}  // namespace zetaflow::plugin
