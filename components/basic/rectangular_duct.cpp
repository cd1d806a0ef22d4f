#include "common/duct.hpp"

namespace {
using namespace zetaflow::plugin;

struct RectangularDuct : Duct {
  static constexpr About about{
      .id = "rectangular_duct",
      .title = "Straight rectangular duct, running full",
      .category = "pipe",
      .source =
          "The hydraulic diameter as in Crane, Technical Paper 410, example 7.25, solved in the "
          "documentation of fluids; in laminar flow, the exact solution for the section",
      .formula =
          "ΔP = f L/Dh · ρw²/2, with f = C/Re up to Re 2000, Colebrook from 4000 and a cubic "
          "between\n"
          "Dh = 2ab/(a + b); with α = b/a ≤ 1, C = 96 / ((1 + α)² (1 − 192α/π⁵ Σ tanh(nπ/2α)/n⁵)), "
          "n odd",
      .notes = "The same in both directions.",
  };
  static constexpr Parameter parameters[]{
      duct_length,
      Parameter("width", Dimension::diameter, "Inside width a").positive(),
      Parameter("height", Dimension::diameter, "Inside height b").positive(),
      wall_roughness,
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, Colebrook on the hydraulic diameter",
       "flow=40L/s length=10m width=200mm height=100mm roughness=0.05mm",
       "pressure_loss=2643.003Pa", 1e-5},
  };

  explicit RectangularDuct(const Inputs& in) : Duct(in, section(in["width"], in["height"])) {}

  static Section section(double a, double b) {
    constexpr double pi = std::numbers::pi;
    const double aspect = a < b ? a / b : b / a;
    double sum = 0;
    for (int n = 99; n > 0; n -= 2) sum += std::tanh(n * pi / (2 * aspect)) / pow(n, 5);
    return {.area = a * b,
            .hydraulic_diameter = 2 * a * b / (a + b),
            .laminar = 96 / (square(1 + aspect) * (1 - 192 * aspect / pow(pi, 5) * sum))};
  }
};

}  // namespace

ZETAFLOW_EXPORT(RectangularDuct)
