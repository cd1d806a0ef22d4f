#include "common/bend.hpp"

#include "common/friction_factor.hpp"

namespace {
using namespace zetaflow::plugin;

struct Bend : CurvedPipe {
  static constexpr About about{
      .id = "rennels.bend",
      .title = "Smooth bend, by formula",
      .source = "Rennels and Hudson, Pipe Flow (2012), as restated in fluids 1.0.22",
      .formula =
          "K = f α r/D + (0.10 + 2.4 f) sin(α/2) + 6.6 f (√sin(α/2) + sin(α/2)) / (r/D)^(4α/π)",
      .notes =
          "Includes the friction along it, with f that of a straight pipe. The same in both "
          "directions.",
  };
  static constexpr Parameter parameters[]{diameter, bend_radius, bend_angle, wall_roughness};
  static constexpr Example examples[]{
      {"fluids 1.0.22, bend_rounded", "flow=10L/s diameter=100mm radius=150mm roughness=0.05mm",
       "k=0.2403149", 1e-5},
  };

  explicit Bend(const Inputs& in) : CurvedPipe(in) {
    const double angle = in["angle"], ratio = relative_radius(in), s = sin(angle / 2);
    per_friction = angle * ratio + 2.4 * s + 6.6 * (sqrt(s) + s) / pow(ratio, angle / degrees(45));
    fixed = 0.10 * s;
  }
};

}  // namespace

ZETAFLOW_EXPORT(Bend)
