#include "common/idelchik_edges.hpp"
#include "common/perforation.hpp"
#include "common/reynolds_rule.hpp"

namespace {
using namespace zetaflow::plugin;

struct RoundedGrid {
  static constexpr About about{
      .id = "idelchik.rounded_grid",
      .title = "Perforated plate with rounded hole inlets",
      .source =
          "Idelchik, Handbook of Hydraulic Resistance, 3rd ed., diagrams 8-4 and 8-5, as "
          "restated in the HydrauCalc sheets (F. Corre); diagram 4-19 as transcribed in "
          "CalculiX",
      .formula =
          "ζ' = 0.03 + 0.47·10^(−7.7 r/d0)\n"
          "K_quad = [√ζ' (1−f)^0.75 + (1−f)]² / f²\n"
          "K = K_quad from Re0 = 1e5; ζφ/f² + ε K_quad from 30; 33/(Re0 f²) + ε K_quad from "
          "10; 33/(Re0 f²) below",
      .notes =
          "Valid in every regime; smooth bridges cross the jumps between regimes. Backwards "
          "the edges are sharp. The vena contracta is the jet whose sudden expansion loses "
          "K_quad.",
  };
  static constexpr Parameter parameters[]{diameter, hole_diameter, hole_count, edge_radius};
  static constexpr Example examples[]{
      {"HydrauCalc sheet", "flow=5L/s diameter=70.3mm hole_diameter=15mm holes=7 radius=5mm",
       "porosity=0.3186911 hole_reynolds=60425.19 zeta_edge=0.03127477 k_quad=6.522768", 1e-6},
      {"HydrauCalc sheet, which read ε and ζφ from its own copy of the curves",
       "flow=5L/s diameter=70.3mm hole_diameter=15mm holes=7 radius=5mm",
       "k=6.315696 pressure_loss=5230.587Pa", 0.01},
  };

  Bore bore;
  Perforation plate;
  double radius;
  ReynoldsRule forward, backward;

  explicit RoundedGrid(const Inputs& in)
      : bore{in["diameter"]},
        plate(in, bore),
        radius(in["radius"]),
        forward(plate.porosity, zeta(radius, {})),
        backward(plate.porosity, zeta(0, {})) {}

  /// K_quad f².
  [[nodiscard]] double zeta(double r, Sheet sheet) const {
    const double f = plate.porosity;
    return square(sqrt(rounded_edge(r / plate.hole.diameter, sheet)) * pow(1 - f, 0.75) + (1 - f));
  }

  [[nodiscard]] Traits traits() const { return {.inlet_area = bore.area}; }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid) const {
    return (flow < 0 ? backward : forward)
        .loss(plate.equivalent.velocity(flow), plate.hole.diameter, fluid);
  }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    const bool reversed = duty.flow < 0;
    if (reversed) sheet.reverse_flow("the flow meets the back of the plate, taken as sharp-edged");
    plate.describe(duty.flow, fluid, sheet);
    const double quadratic = zeta(reversed ? 0 : radius, sheet);
    sheet("k_quad", "K at high Reynolds numbers", quadratic / square(plate.porosity));
    (reversed ? backward : forward)
        .describe(plate.equivalent.velocity(duty.flow), plate.hole.diameter, fluid, sheet);
    record_jet((sqrt(quadratic) + plate.porosity) * duty.flow / plate.equivalent.area, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(RoundedGrid)
