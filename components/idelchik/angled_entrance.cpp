#include "common/entrance.hpp"

namespace {
using namespace zetaflow::plugin;

struct AngledEntrance : Entrance {
  static constexpr About about{
      .id = "idelchik.angled_entrance",
      .title = "Sharp flush entrance at an angle to the wall",
      .source =
          "Idelchik, Handbook of Hydraulic Resistance, 3rd ed., diagram 3-2, as restated in "
          "the HydrauCalc sheets (F. Corre)",
      .formula = "K = 0.5 + 0.3 cos δ + 0.2 cos² δ",
      .notes = "Backwards it is an exit, K = 1.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("angle", Dimension::angle, "Angle δ between pipe and wall; 90° is square")
          .positive()
          .at_most(degrees(90)),
  };
  static constexpr Range validity[]{
      {"reynolds", 1e4, unbounded},
      {"angle", degrees(20), degrees(90)},
  };
  static constexpr Example examples[]{
      {"HydrauCalc sheet", "flow=5L/s diameter=70.3mm angle=45deg",
       "k=0.8121321 pressure_loss=672.5984Pa power_loss=3.362992W", 1e-6},
  };

  double angle;

  explicit AngledEntrance(const Inputs& in) : Entrance(in), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet /*sheet*/) const {
    return 0.5 + 0.3 * cos(angle) + 0.2 * square(cos(angle));
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<AngledEntrance>)
