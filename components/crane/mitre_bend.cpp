#include "common/bend.hpp"
#include "common/chart.hpp"
#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double angles[]{0, 15, 30, 45, 60, 75, 90};
constexpr double multiples[]{2, 4, 8, 15, 25, 40, 60};

struct MitreBend : CraneFitting {
  static constexpr About about{
      .id = "crane.mitre_bend",
      .title = "Single mitre bend in steel pipe",
      .source = crane_source,
      .formula =
          "K = N fT, with N from a table of the angle: 8 at 30°, 15 at 45°, 25 at 60°, 60 at 90°",
      .notes = "The same in both directions.",
  };
  static constexpr Parameter parameters[]{diameter, bend_angle.at_most(degrees(90)),
                                          turbulent_friction};
  static constexpr Example examples[]{
      {"fluids 1.0.22, bend_miter", "flow=10L/s diameter=100mm angle=45deg", "k=0.2443269", 1e-4},
  };

  double angle;

  explicit MitreBend(const Inputs& in) : CraneFitting(in), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    return times_ft(read_curve(angles, multiples, in_degrees(angle)), sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<MitreBend>)
