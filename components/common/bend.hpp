#pragma once

#include "common/algebra.hpp"

namespace zetaflow::plugin {

inline constexpr Parameter bend_angle =
    Parameter("angle", Dimension::angle, "Angle through which the flow turns")
        .positive()
        .at_most(degrees(180))
        .or_default(degrees(90));
inline constexpr Parameter bend_radius =
    Parameter("radius", Dimension::diameter, "Radius of the centre line").positive();

/// r/D, for the radius of that name.
inline double relative_radius(const Inputs& in, const char* name = "radius") {
  const double ratio = in[name] / in["diameter"];
  require(ratio > 0.4999, name,
          "the radius is less than the pipe's own; give that of the centre line, at least half the "
          "diameter");
  return ratio;
}

}  // namespace zetaflow::plugin
