// The edge terms that Idelchik's orifices and grids share.
#pragma once

#include <algorithm>

#include "common/algebra.hpp"

namespace zetaflow::plugin {

inline constexpr Parameter edge_radius =
    Parameter("radius", Dimension::diameter, "Radius of the inlet edge").at_least(0);

/// ζ' of an inlet edge rounded to r/d0; 0.5 when sharp.
inline double rounded_edge(double relative_radius, Sheet sheet) {
  sheet("relative_radius", "Relative radius r/d0", relative_radius);
  return sheet("zeta_edge", "Edge coefficient ζ'", 0.03 + 0.47 * pow(10, -7.7 * relative_radius));
}

/// ζ of a hole x diameters long, on its own velocity, without its friction (diagram 4-15).
inline double thick_edge(double x, double f, Sheet sheet) {
  const double phi = sheet("phi", "Exponent φ", 0.25 + 0.535 * pow(x, 8) / (0.05 + pow(x, 8)));
  const double tau = sheet("tau", "Thickness factor τ", std::max(2.4 - x, 0.0) * pow(10, -phi));
  return 0.5 * pow(1 - f, 0.75) + tau * pow(1 - f, 1.375) + square(1 - f);
}

}  // namespace zetaflow::plugin
