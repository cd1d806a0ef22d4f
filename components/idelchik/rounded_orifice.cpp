#include "common/idelchik_edges.hpp"
#include "common/orifice.hpp"
#include "common/reynolds_rule.hpp"

namespace {
using namespace zetaflow::plugin;

struct RoundedOrifice : Orifice {
  static constexpr About about{
      .id = "idelchik.rounded_orifice",
      .title = "Rounded orifice between two bores",
      .source =
          "Idelchik, Handbook of Hydraulic Resistance, diagram 4-13 in the form of the 1992 "
          "Russian edition, as restated in the HydrauCalc sheets (F. Corre); diagram 4-19 as "
          "transcribed in CalculiX",
      .formula =
          "ζ' = 0.03 + 0.47·10^(−7.7 r/d0), f = (d0/D1)², f2 = (d0/D2)²\n"
          "ζ = ζ' (1−f)^0.75 + (1−f2)² + 2 √ζ' (1−f)^0.375 (1−f2), K_quad = ζ/f²\n"
          "K = K_quad from Re0 = 1e5; ζφ/f² + ε K_quad from 30; 33/(Re0 f²) + ε K_quad from "
          "10; 33/(Re0 f²) below",
      .notes =
          "Valid in every regime; smooth bridges cross the jumps between regimes. Backwards "
          "the edge is sharp and the bores swap. The vena contracta is the jet whose sudden "
          "expansion loses ζ.",
  };
  static constexpr Parameter parameters[]{diameter, orifice_diameter, optional_outlet, edge_radius};
  static constexpr Range validity[]{{"radius_over_step", 0, 1}};
  static constexpr Example examples[]{
      {"HydrauCalc sheet",
       "flow=5L/s diameter=70.3mm orifice_diameter=35mm outlet_diameter=43.1mm radius=5mm",
       "hole_reynolds=181275.6 zeta_edge=0.06733343 zeta=0.3291875 k=5.357872 "
       "pressure_loss=4437.328Pa",
       1e-6},
  };

  double radius;
  ReynoldsRule forward, backward;

  explicit RoundedOrifice(const Inputs& in)
      : Orifice(in),
        radius(in["radius"]),
        forward(upstream_ratio(false), zeta(false, {})),
        backward(upstream_ratio(true), zeta(true, {})) {}

  [[nodiscard]] double zeta(bool reversed, Sheet sheet) const {
    const double f = upstream_ratio(reversed), f2 = downstream_ratio(reversed);
    const double edge = rounded_edge(reversed ? 0 : radius / hole.diameter, sheet);
    return sheet(
        "zeta", "Coefficient on the orifice velocity ζ",
        edge * pow(1 - f, 0.75) + square(1 - f2) + 2 * sqrt(edge) * pow(1 - f, 0.375) * (1 - f2));
  }

  [[nodiscard]] Traits traits() const {
    return {.inlet_area = bore.area, .outlet_area = outlet.area};
  }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid) const {
    return (flow < 0 ? backward : forward).loss(hole.velocity(flow), hole.diameter, fluid);
  }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    const bool reversed = duty.flow < 0;
    if (reversed) sheet.reverse_flow("the flow meets the back of the orifice, taken as sharp");
    describe_bores(duty.flow, fluid, sheet);
    sheet("radius_over_step", "Radius over (D1 − d0)/2",
          2 * radius / (bore.diameter - hole.diameter));
    const double quadratic = zeta(reversed, sheet);
    sheet("k_quad", "K at high Reynolds numbers", on_inlet(quadratic));
    (reversed ? backward : forward).describe(hole.velocity(duty.flow), hole.diameter, fluid, sheet);
    record_jet((sqrt(quadratic) + downstream_ratio(reversed)) * duty.flow / hole.area, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(RoundedOrifice)
