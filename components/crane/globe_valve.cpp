#include "common/crane.hpp"

namespace {
using namespace zetaflow::plugin;

struct GlobeValve : SeatedValve {
  static constexpr About about{
      .id = "crane.globe_valve",
      .title = "Globe valve",
      .category = "valve",
      .source = crane_source,
      .formula =
          "K = N fT, N = 340\n"
          "With a reduced seat: K = (N fT + β [0.5 (1 − β²) + (1 − β²)²])/β⁴",
      .notes =
          "Wide open; to throttle, use `valve`. Backwards it is taken as the same. For a reduced "
          "seat the code of fluids has (1 − β)² in the first term, against its own text and its "
          "check valves; the text's (1 − β²) is used.",
  };
  static constexpr Parameter parameters[]{diameter, seat_diameter, turbulent_friction};
  static constexpr Example examples[]{
      {"fluids 1.0.22, K_globe_valve_Crane", "flow=10L/s diameter=100mm", "k=5.538076", 1e-4},
  };

  using SeatedValve::SeatedValve;

  [[nodiscard]] double forward(Sheet sheet) const { return globe(340, sheet); }
  [[nodiscard]] double backward(Sheet sheet) const {
    return against_the_disc(forward(sheet), sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<GlobeValve>)
