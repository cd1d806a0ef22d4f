#include "common/regulator.hpp"

namespace {
using namespace zetaflow::plugin;

struct FlowControlValve : Regulator<Regulates::flow> {
  static constexpr About about{
      .id = "flow_control_valve",
      .title = "Flow control valve",
      .category = "valve",
      .source = "An ideal regulator, without droop",
      .formula = "ΔP = K ρw²/2 when wide open, and as much more as holds the setting",
      .notes =
          "Keeps the flow from rising above the setting. Reverse flow passes as through the open "
          "valve.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      open_loss,
      Parameter("setting", Dimension::flow, "Highest flow").at_least(0),
      wide_open,
  };
  static constexpr Example examples[]{
      {"K ρw²/2 at 2 m/s",
       "flow=15.70796327L/s diameter=100mm k=3 setting=20L/s density=1000kg/m3 viscosity=1cP",
       "pressure_loss=6000Pa", 1e-8},
  };

  using Regulator::Regulator;
};

}  // namespace

ZETAFLOW_EXPORT(FlowControlValve)
