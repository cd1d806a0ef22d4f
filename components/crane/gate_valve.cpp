#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

struct GateValve : SeatedValve {
  static constexpr About about{
      .id = "crane.gate_valve",
      .title = "Gate valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT, N = 8\n"
          "With a reduced seat: K = (N fT + ζ narrowing + ζ widening)/β⁴, the cones as in "
          "crane.reducer",
      .notes = "Wide open; to throttle, use `valve`. The same in both directions.",
  };
  static constexpr Parameter parameters[]{diameter, seat_diameter, taper_angle, turbulent_friction};
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_gate_valve_Crane",
       "flow=10L/s diameter=100mm seat_diameter=80mm angle=20deg", "k=0.5830831", 1e-4},
  };

  double angle;

  explicit GateValve(const Inputs& in) : SeatedValve(in), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const { return tapered(8, angle, sheet); }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<GateValve>)
