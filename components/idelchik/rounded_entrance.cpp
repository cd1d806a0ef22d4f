#include "common/chart.hpp"
#include "common/entrance.hpp"
#include "common/idelchik_edges.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double ratios[]{0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.12, 0.16, 0.2};
constexpr double coefficients[]{0.5, 0.44, 0.37, 0.31, 0.26, 0.22, 0.2, 0.15, 0.09, 0.06, 0.03};

struct RoundedEntrance : Entrance {
  static constexpr About about{
      .id = "idelchik.rounded_entrance",
      .title = "Rounded flush entrance (bellmouth)",
      .source = "Idelchik, Handbook of Hydraulic Resistance, as restated in fluids 1.0.22",
      .formula = "K from a table of r/D: 0.5 when sharp, 0.22 at 0.05, and 0.03 from 0.2",
      .notes = "Backwards it is an exit, K = 1.",
  };
  static constexpr Parameter parameters[]{diameter, edge_radius};
  static constexpr Range validity[]{{"reynolds", 1e4, unbounded}};
  static constexpr Example examples[]{
      {"A point of Idelchik's table", "flow=10L/s diameter=100mm radius=8mm", "k=0.15", 1e-9},
  };

  double ratio;

  explicit RoundedEntrance(const Inputs& in) : Entrance(in), ratio(in["radius"] / bore.diameter) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    return read_curve(ratios, coefficients, sheet("relative_radius", "Relative radius r/D", ratio));
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<RoundedEntrance>)
