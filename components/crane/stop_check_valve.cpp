#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr CheckStyle styles[]{{400, 70}, {300, 75}, {55, 170}, {200, 95}, {350, 75}, {55, 170}};

struct StopCheckValve : SeatedValve {
  static constexpr About about{
      .id = "crane.stop_check_valve",
      .title = "Stop-check valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT; N = 400, 300 and 55 for globe_1 to globe_3; 200, 350 and 55 for angle_1 to "
          "angle_3\n"
          "With a reduced seat: K = (N fT + β [0.5 (1 − β²) + (1 − β²)²])/β⁴",
      .notes =
          "Shuts against reverse flow. A flow too slow to lift the disc fully is "
          "`outside_validity`.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter::choice("style", "globe_1|globe_2|globe_3|angle_1|angle_2|angle_3",
                        "Body, and pattern: 1 is standard, 2 baffled, 3 the clearest")
          .or_default(0),
      seat_diameter,
      turbulent_friction,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_globe_stop_check_valve_Crane",
       "flow=10L/s diameter=100mm style=globe_2 seat_diameter=80mm", "k=12.53471", 1e-4},
  };

  static constexpr bool one_way = true;
  CheckStyle style;

  explicit StopCheckValve(const Inputs& in) : SeatedValve(in), style(styles[in.choice("style")]) {}

  [[nodiscard]] double forward(Sheet sheet) const { return globe(style.multiple, sheet); }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    judge_lift(style.lift * square(beta), bore, duty, fluid, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<StopCheckValve>)
