#include "common/chart.hpp"
#include "common/entrance.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double lengths[]{0.025, 0.05, 0.075, 0.1, 0.15, 0.6};
constexpr double angles[]{0, 10, 20, 30, 40, 60, 100, 140, 180};
// clang-format off
constexpr double coefficients[]{
    .5,  .47, .45, .43, .41, .4,  .42, .45, .5,
    .5,  .45, .41, .36, .33, .3,  .35, .42, .5,
    .5,  .42, .35, .3,  .26, .23, .3,  .4,  .5,
    .5,  .39, .32, .25, .22, .18, .27, .38, .5,
    .5,  .37, .27, .2,  .16, .15, .25, .37, .5,
    .5,  .27, .18, .13, .11, .12, .23, .36, .5,
};
// clang-format on

struct BevelledEntrance : Entrance {
  static constexpr About about{
      .id = "idelchik.bevelled_entrance",
      .title = "Bevelled (conical) flush entrance",
      .source =
          "Idelchik, Handbook of Hydraulic Resistance, diagram 3-7, as transcribed alike in fluids "
          "1.0.22 and CalculiX",
      .formula = "K from a table of the cone's length l/D and its included angle",
      .notes = "Backwards it is an exit, K = 1.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("length", Dimension::diameter, "Length l of the bevel along the axis").positive(),
      Parameter("angle", Dimension::angle, "Included angle of the cone; 90° is a 45° chamfer")
          .at_least(0)
          .at_most(degrees(180)),
  };
  static constexpr Range validity[]{{"reynolds", 1e4, unbounded}, {"relative_length", 0.025, 0.6}};
  static constexpr Example examples[]{
      {"A point of Idelchik's table", "flow=10L/s diameter=100mm length=10mm angle=60deg", "k=0.18",
       1e-9},
  };

  double ratio, angle;

  explicit BevelledEntrance(const Inputs& in)
      : Entrance(in), ratio(in["length"] / bore.diameter), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    sheet("relative_length", "Relative length l/D", ratio);
    return read_chart(lengths, angles, coefficients, ratio, in_degrees(angle));
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<BevelledEntrance>)
