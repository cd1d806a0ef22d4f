#include "common/duct.hpp"

namespace {
using namespace zetaflow::plugin;

struct AnnularDuct : Duct {
  static constexpr About about{
      .id = "annular_duct",
      .title = "Straight concentric annulus",
      .category = "pipe",
      .source =
          "The hydraulic diameter as in Crane, Technical Paper 410, example 7.25, solved in the "
          "documentation of fluids; in laminar flow, the exact solution for the section",
      .formula =
          "ΔP = f L/Dh · ρw²/2, with f = C/Re up to Re 2000, Colebrook from 4000 and a cubic "
          "between\n"
          "Dh = D − d; with κ = d/D, C = 64 (1 − κ)² / (1 + κ² + (1 − κ²)/ln κ)",
      .notes = "The same in both directions.",
  };
  static constexpr Parameter parameters[]{
      duct_length,
      Parameter("diameter", Dimension::diameter, "Inside diameter D of the outer pipe").positive(),
      Parameter("core_diameter", Dimension::diameter, "Outside diameter d of the inner pipe")
          .positive(),
      wall_roughness,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, Colebrook on the hydraulic diameter",
       "flow=10L/s diameter=100mm length=10m core_diameter=60mm roughness=0.05mm",
       "pressure_loss=11588.24Pa", 1e-5},
  };

  explicit AnnularDuct(const Inputs& in)
      : Duct(in, section({in["diameter"]}, {in["core_diameter"]})) {}

  static Section section(Bore outer, Bore core) {
    const double k = core.diameter / outer.diameter;
    require(k < 1, "core_diameter", "the core fills the pipe; make it smaller than `diameter`");
    // The formula cancels to nothing as the gap closes, where it tends to that of parallel plates.
    const double laminar =
        k > 0.999 ? 96 : 64 * square(1 - k) / (1 + square(k) + (1 - square(k)) / log(k));
    return {.area = outer.area - core.area,
            .hydraulic_diameter = outer.diameter - core.diameter,
            .laminar = laminar};
  }
};

}  // namespace

ZETAFLOW_EXPORT(AnnularDuct)
