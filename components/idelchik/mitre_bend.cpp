#include "common/bend.hpp"
#include "common/chart.hpp"
#include "common/square_law.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double angles[]{20, 30, 45, 60, 75, 90, 180};
constexpr double factors[]{2.5, 2.22, 1.87, 1.5, 1.28, 1.2, 1.2};

struct MitreBend {
  static constexpr About about{
      .id = "idelchik.mitre_bend",
      .title = "Sharp elbow (single mitre)",
      .source =
          "Idelchik, Handbook of Hydraulic Resistance, 2nd ed., diagram 6-5, as transcribed in "
          "CalculiX",
      .formula =
          "K = A(δ) [0.95 sin²(δ/2) + 2.05 sin⁴(δ/2)], with A from a table: 2.5 at 20°, 1.2 from "
          "90°",
      .notes = "Smooth walls. The same in both directions.",
  };
  static constexpr Parameter parameters[]{diameter, bend_angle};
  static constexpr Range validity[]{{"reynolds", 4e4, unbounded},
                                    {"angle", degrees(20), degrees(180)}};
  static constexpr Example examples[]{
      {"The formula at a point of the table, evaluated separately",
       "flow=10L/s diameter=100mm angle=90deg", "k=1.185", 1e-6},
  };

  Bore bore;
  double angle;

  explicit MitreBend(const Inputs& in) : bore{in["diameter"]}, angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    const double s = square(sin(angle / 2));
    return sheet("angle_factor", "Angle factor A", read_curve(angles, factors, in_degrees(angle))) *
           (0.95 * s + 2.05 * square(s));
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<MitreBend>)
