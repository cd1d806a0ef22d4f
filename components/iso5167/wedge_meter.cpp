#include "common/meter.hpp"

namespace {
using namespace zetaflow::plugin;

struct WedgeMeter : Meter {
  static constexpr About about{
      .id = "iso5167.wedge_meter",
      .title = "Wedge meter",
      .source = "ISO 5167-6 (draft of 2017), as restated in fluids 1.0.22",
      .formula =
          "β² is the open segment over the whole area, C = 0.77 − 0.09 β\n"
          "Δp = (1 − β⁴)/(C β²)² · ρw²/2 between the tappings\n"
          "ΔP = (1.09 − 0.79 β) Δp",
      .notes =
          "The loss is the permanent one; the sheet gives the differential. Backwards it is taken "
          "as the same.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("gap", Dimension::diameter, "Clear height under the wedge").positive(),
  };
  static constexpr Range validity[]{
      {"diameter", 0.05, 0.6}, {"relative_gap", 0.2, 0.6}, {"reynolds", 1e4, 9e6}};
  static constexpr Example examples[]{
      {"fluids 1.0.22, C_wedge_meter_ISO_5167_6_2017 and dP_wedge_meter",
       "flow=10L/s diameter=100mm gap=30mm", "discharge_coefficient=0.7247921 loss_ratio=0.6931747",
       1e-6},
  };

  double relative_gap;

  explicit WedgeMeter(const Inputs& in)
      : Meter(in, sqrt(segment(in["gap"] / in["diameter"])), "gap"),
        relative_gap(in["gap"] / bore.diameter) {}

  /// The share of a circle below a height of h diameters.
  static double segment(double h) {
    return (std::acos(1 - 2 * h) - 2 * (1 - 2 * h) * sqrt(h - square(h))) / std::numbers::pi;
  }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid, Sheet sheet) const {
    sheet("relative_gap", "Gap over diameter", relative_gap);
    return permanent_loss(flow, 0.77 - 0.09 * beta, 1.09 - 0.79 * beta, fluid, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(WedgeMeter)
