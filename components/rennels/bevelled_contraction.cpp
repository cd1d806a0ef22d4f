#include "common/area_change.hpp"
#include "common/rennels_edges.hpp"

namespace {
using namespace zetaflow::plugin;

struct BevelledContraction : Contraction {
  static constexpr About about{
      .id = "rennels.bevelled_contraction",
      .title = "Contraction with a bevelled edge",
      .source = "Rennels and Hudson, Pipe Flow (2012), as restated in fluids 1.0.22",
      .formula =
          "Cb = 2 l tan(θ/2) / (D − d), the share of the step that is bevelled\n"
          "λ = 1 + 0.622 [1 + Cb ((θ/180°)^0.8 − 1)] (1 − 0.215 β² − 0.785 β⁵)\n"
          "ζ = 0.0696 [1 + Cb (sin(θ/2) − 1)] (1 − β⁵) λ² + (λ − 1)²",
      .notes =
          "ζ refers to the narrow bore, and K to the inlet. Backwards it is a sudden expansion.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      outlet_diameter,
      Parameter("length", Dimension::diameter, "Length l of the bevel along the axis").at_least(0),
      Parameter("angle", Dimension::angle, "Included angle θ; 90° is a 45° chamfer")
          .positive()
          .at_most(degrees(180)),
  };
  static constexpr Example examples[]{
      {"fluids 1.0.22, contraction_beveled",
       "flow=10L/s diameter=100mm outlet_diameter=50mm length=10mm angle=90deg", "zeta=0.3559159",
       1e-6},
  };

  double angle, cb;

  explicit BevelledContraction(const Inputs& in)
      : Contraction(in),
        angle(in["angle"]),
        cb(2 * in["length"] * tan(angle / 2) / (bore.diameter - outlet.diameter)) {
    require(cb < 1 + 1e-9, "length",
            "the bevel is wider than the step; shorten it, or use rennels.conical_contraction");
  }

  [[nodiscard]] double lambda() const {
    return jet_ratio(sqrt(n), 1 + cb * (pow(angle / degrees(180), 0.8) - 1));
  }

  [[nodiscard]] double forward(Sheet sheet) const {
    const double entry = 1 + sheet("cb", "Bevel ratio Cb", cb) * (sin(angle / 2) - 1);
    return on_inlet(contraction_zeta(sqrt(n), lambda(), entry, sheet), sheet);
  }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    Contraction::describe(duty, fluid, sheet);
    if (duty.flow > 0) record_jet(lambda() * duty.flow / narrow.area, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<BevelledContraction>)
