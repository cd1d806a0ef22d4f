#include "common/chart.hpp"
#include "common/meter.hpp"

namespace {
using namespace zetaflow::plugin;

constexpr double discharge_coefficients[]{0.984, 0.995, 0.985};
constexpr double sizes[]{0.065, 0.5};
constexpr double betas[]{0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75};
// clang-format off
constexpr double shares[]{
    .1645, .1617, .1579, .1515, .1429, .1343, .1243, .1135, .101,  .0876,
    .0892, .0872, .0845, .0804, .0751, .0679, .0606, .054,  .0475, .0399,
};
// clang-format on

struct Venturi : Meter {
  static constexpr About about{
      .id = "iso5167.venturi",
      .title = "Classical venturi tube",
      .source = "ISO 5167-4, with its chart of the relative loss as digitised in fluids 1.0.22",
      .formula =
          "C = 0.984 as cast, 0.995 machined, 0.985 rough-welded\n"
          "Δp = (1 − β⁴)/(C β²)² · ρw²/2 between the tappings\n"
          "ΔP = ξ Δp, with ξ from a chart of β and the size: 0.04 to 0.165",
      .notes =
          "The loss is the permanent one; the sheet gives the differential. Backwards it is taken "
          "as the same. The chart is for Re from 6e5; at 1e5 the standard has up to 1.75 times the "
          "loss, which is not applied.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      throat_diameter,
      Parameter::choice("style", "as_cast|machined|rough_welded", "Finish of the convergent")
          .or_default(0),
  };
  static constexpr Range validity[]{
      {"diameter", 0.065, 0.5}, {"beta", 0.3, 0.75}, {"reynolds", 6e5, unbounded}};
  static constexpr Example examples[]{
      {"fluids 1.0.22, dP_venturi_tube", "flow=120L/s diameter=200mm throat_diameter=100mm",
       "loss_ratio=0.1218775", 1e-3},
  };

  double c, share;

  explicit Venturi(const Inputs& in)
      : Meter(in, in["throat_diameter"] / in["diameter"], "throat_diameter"),
        c(discharge_coefficients[in.choice("style")]),
        share(read_chart(sizes, betas, shares, bore.diameter, beta)) {}

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid, Sheet sheet) const {
    return permanent_loss(flow, c, share, fluid, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(Venturi)
