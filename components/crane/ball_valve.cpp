#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

struct BallValve : SeatedValve {
  static constexpr About about{
      .id = "crane.ball_valve",
      .title = "Ball valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT, N = 3\n"
          "With a reduced seat: K = (N fT + ζ narrowing + ζ widening)/β⁴, the cones as in "
          "crane.reducer",
      .notes = "Wide open; to throttle, use `valve`. The same in both directions.",
  };
  static constexpr Parameter parameters[]{diameter, seat_diameter, taper_angle, turbulent_friction};
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_ball_valve_Crane",
       "flow=10L/s diameter=100mm seat_diameter=80mm angle=20deg", "k=0.3842494", 1e-4},
  };

  double angle;

  explicit BallValve(const Inputs& in) : SeatedValve(in), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const { return tapered(3, angle, sheet); }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<BallValve>)
