#include "common/chart.hpp"
#include "common/entrance.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double thicknesses[]{0, 0.004, 0.008, 0.012, 0.016, 0.02, 0.024, 0.03, 0.04, 0.05};
constexpr double projections[]{0, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5};
// clang-format off
constexpr double coefficients[]{
    .5,  .57, .63, .68, .73, .8,  .86, .92, .97, 1,
    .5,  .54, .58, .63, .67, .74, .8,  .86, .9,  .94,
    .5,  .53, .55, .58, .62, .68, .74, .81, .85, .88,
    .5,  .52, .53, .55, .58, .63, .68, .75, .79, .83,
    .5,  .51, .51, .53, .55, .58, .64, .7,  .74, .77,
    .5,  .51, .51, .52, .53, .55, .6,  .66, .69, .72,
    .5,  .5,  .5,  .51, .52, .53, .58, .62, .65, .68,
    .5,  .5,  .5,  .51, .52, .52, .54, .57, .59, .61,
    .5,  .5,  .5,  .51, .51, .51, .51, .52, .52, .54,
    .5,  .5,  .5,  .5,  .5,  .5,  .5,  .5,  .5,  .5,
};
// clang-format on

struct ReentrantEntrance : Entrance {
  static constexpr About about{
      .id = "idelchik.reentrant_entrance",
      .title = "Re-entrant entrance (Borda's mouthpiece)",
      .source = "Idelchik, Handbook of Hydraulic Resistance, as restated in fluids 1.0.22",
      .formula =
          "K from a table of the wall thickness t/D and the projection l/D: from 0.5 up to 1 for a "
          "thin pipe that projects half a diameter or more",
      .notes = "Backwards it is an exit, K = 1.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("thickness", Dimension::diameter, "Wall thickness t of the pipe").at_least(0),
      Parameter("projection", Dimension::diameter,
                "How far it reaches into the vessel; far unless given")
          .at_least(0)
          .optional(),
  };
  static constexpr Range validity[]{{"reynolds", 1e4, unbounded}};
  static constexpr Example examples[]{
      {"A point of Idelchik's table", "flow=10L/s diameter=100mm thickness=0.8mm projection=20mm",
       "k=0.81", 1e-9},
  };

  double thickness, projection;

  explicit ReentrantEntrance(const Inputs& in)
      : Entrance(in),
        thickness(in["thickness"]),
        projection(in.value_or("projection", bore.diameter)) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    const double t =
        sheet("relative_thickness", "Relative thickness t/D", thickness / bore.diameter);
    const double l =
        sheet("relative_projection", "Relative projection l/D", projection / bore.diameter);
    return read_chart(thicknesses, projections, coefficients, t, l);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<ReentrantEntrance>)
