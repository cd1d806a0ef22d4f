#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

struct AngleValve : SeatedValve {
  static constexpr About about{
      .id = "crane.angle_valve",
      .title = "Angle or Y-pattern globe valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT; N = 150 for the standard angle valve, 55 for the low-loss patterns\n"
          "With a reduced seat: K = (N fT + β [0.5 (1 − β²) + (1 − β²)²])/β⁴",
      .notes =
          "Wide open; to throttle, use `valve`. Backwards it is taken as the same. Match `style` "
          "to the drawings in Crane; the default is the greater loss.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter::choice("style", "standard|low_loss", "Pattern of the body").or_default(0),
      seat_diameter,
      turbulent_friction,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_angle_valve_Crane", "flow=10L/s diameter=100mm", "k=2.443269", 1e-4},
  };

  double multiple;

  explicit AngleValve(const Inputs& in)
      : SeatedValve(in), multiple(in.choice("style") == 0 ? 150 : 55) {}

  [[nodiscard]] double forward(Sheet sheet) const { return globe(multiple, sheet); }
  [[nodiscard]] double backward(Sheet sheet) const {
    return against_the_disc(forward(sheet), sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<AngleValve>)
