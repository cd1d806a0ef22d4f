#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double multiples[]{18, 30, 90};

struct PlugValve : SeatedValve {
  static constexpr About about{
      .id = "crane.plug_valve",
      .title = "Plug valve or cock",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT; N = 18 straight, 30 through the run of a three-way valve, 90 through its "
          "branch\n"
          "With a reduced port: K = (N fT + 0.5 (1 − β²) + (1 − β²)²)/β⁴",
      .notes = "Wide open; to throttle, use `valve`. The same in both directions.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter::choice("style", "straight|three_way_run|three_way_branch", "The way through it")
          .or_default(0),
      seat_diameter,
      turbulent_friction,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_plug_valve_Crane", "flow=10L/s diameter=100mm style=three_way_run",
       "k=0.4886538", 1e-4},
  };

  double multiple;

  explicit PlugValve(const Inputs& in) : SeatedValve(in), multiple(multiples[in.choice("style")]) {}

  [[nodiscard]] double forward(Sheet sheet) const { return tapered(multiple, degrees(180), sheet); }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<PlugValve>)
