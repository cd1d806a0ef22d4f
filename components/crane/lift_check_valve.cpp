#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr CheckStyle styles[]{{600, 50}, {55, 170}};

struct LiftCheckValve : SeatedValve {
  static constexpr About about{
      .id = "crane.lift_check_valve",
      .title = "Lift check valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT; N = 600 with a globe body, 55 with an angled one\n"
          "With a reduced seat: K = (N fT + β [0.5 (1 − β²) + (1 − β²)²])/β⁴",
      .notes =
          "Shuts against reverse flow. A flow too slow to lift the disc fully is "
          "`outside_validity`.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter::choice("style", "globe|angled", "Pattern of the body").or_default(0),
      seat_diameter,
      turbulent_friction,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_lift_check_valve_Crane", "flow=10L/s diameter=100mm seat_diameter=80mm",
       "k=24.46474 lift_velocity=1.012838m/s", 1e-4},
  };

  static constexpr bool one_way = true;
  CheckStyle style;

  explicit LiftCheckValve(const Inputs& in) : SeatedValve(in), style(styles[in.choice("style")]) {}

  [[nodiscard]] double forward(Sheet sheet) const { return globe(style.multiple, sheet); }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    judge_lift(style.lift * square(beta), bore, duty, fluid, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<LiftCheckValve>)
