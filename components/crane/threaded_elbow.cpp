#include "common/bend.hpp"
#include "common/chart.hpp"
#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double angles[]{45, 90, 180};
constexpr double multiples[]{16, 30, 50};

struct ThreadedElbow : CraneFitting {
  static constexpr About about{
      .id = "crane.threaded_elbow",
      .title = "Standard threaded elbow or close return bend",
      .source = crane_source,
      .formula = "K = 16 fT at 45°, 30 fT at 90°, 50 fT at 180°",
      .notes = "The same in both directions.",
  };
  static constexpr Parameter parameters[]{diameter, bend_angle, turbulent_friction};
  static constexpr Range validity[]{{"reynolds", 4000, unbounded},
                                    {"angle", degrees(45), degrees(180)}};
  static constexpr Example examples[]{
      {"fluids 1.0.22, bend_rounded", "flow=10L/s diameter=100mm", "k=0.4886538", 1e-4},
  };

  double angle;

  explicit ThreadedElbow(const Inputs& in) : CraneFitting(in), angle(in["angle"]) {}

  [[nodiscard]] double forward(Sheet sheet) const {
    return times_ft(read_curve(angles, multiples, in_degrees(angle)), sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<ThreadedElbow>)
