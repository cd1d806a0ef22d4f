#include "common/entrance.hpp"

namespace {
using namespace zetaflow::plugin;

struct SharpEntrance : Entrance {
  static constexpr About about{
      .id = "idelchik.sharp_entrance",
      .title = "Sharp flush entrance",
      .source = "Idelchik, Handbook of Hydraulic Resistance, as restated in fluids 1.0.22",
      .formula = "K = 0.5",
      .notes = "Backwards it is an exit, K = 1.",
  };
  static constexpr Parameter parameters[]{diameter};
  static constexpr Range validity[]{{"reynolds", 1e4, unbounded}};
  static constexpr Example examples[]{
      {"fluids 1.0.22, entrance_sharp", "flow=10L/s diameter=100mm", "k=0.5", 1e-9},
  };

  using Entrance::Entrance;

  static double forward(Sheet /*sheet*/) { return 0.5; }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<SharpEntrance>)
