#include "common/perforation.hpp"
#include "common/square_law.hpp"

namespace {
using namespace zetaflow::plugin;

struct BevelledGrid {
  static constexpr About about{
      .id = "rennels.bevelled_grid",
      .title = "Perforated plate with bevelled holes",
      .source =
          "Rennels and Hudson, Pipe Flow (2012), equations 13.9 to 13.11, as restated in the "
          "HydrauCalc sheets (F. Corre)",
      .formula =
          "x = l/d0, β = √f, Cb = (1 − ψ/90°) (ψ/90°)^(1/(2+x))\n"
          "λ = 1 + 0.622 [1 − Cb x^((1 − x^(1/4))/2)] (1 − 0.215 β² − 0.785 β⁵)\n"
          "Ko = 0.0696 (1 − Cb x)(1 − 0.42 √x β²)(1 − β⁵) λ² + (λ − β²)², K = Ko/f²",
      .notes = "With one hole it is a bevelled orifice. Backwards the edges are sharp, Cb = 0.",
  };
  static constexpr Parameter parameters[]{
      diameter,
      hole_diameter,
      hole_count,
      plate_thickness,
      Parameter("bevel_angle", Dimension::angle, "Angle ψ between the bevel and the axis")
          .at_least(0)
          .at_most(degrees(90)),
  };
  static constexpr Range validity[]{{"hole_reynolds", 1e4, unbounded}};
  static constexpr Example examples[]{
      {"HydrauCalc sheet",
       "flow=5L/s diameter=70.3mm hole_diameter=15mm holes=7 thickness=7mm bevel_angle=45deg",
       "cb=0.377512 jet_ratio=1.356547 ko=1.167516 k=11.49537 pressure_loss=9520.336Pa", 1e-6},
  };

  Bore bore;
  Perforation plate;
  double x, beta, cb;

  explicit BevelledGrid(const Inputs& in)
      : bore{in["diameter"]},
        plate(in, bore),
        x(in["thickness"] / plate.hole.diameter),
        beta(sqrt(plate.porosity)) {
    const double psi = in["bevel_angle"] / degrees(90);
    cb = (1 - psi) * pow(psi, 1 / (2 + x));
  }

  [[nodiscard]] double jet_ratio(double bevel) const {
    return 1 + 0.622 * (1 - bevel * pow(x, (1 - pow(x, 0.25)) / 2)) *
                   (1 - 0.215 * square(beta) - 0.785 * pow(beta, 5));
  }

  [[nodiscard]] double coefficient(double bevel, Sheet sheet) const {
    sheet("relative_thickness", "Relative thickness l/d0", x);
    sheet("beta", "Diameter ratio β", beta);
    sheet("cb", "Bevel coefficient Cb", bevel);
    const double lambda = sheet("jet_ratio", "Jet velocity ratio λ", jet_ratio(bevel));
    const double ko = 0.0696 * (1 - bevel * x) * (1 - 0.42 * sqrt(x) * square(beta)) *
                          (1 - pow(beta, 5)) * square(lambda) +
                      square(lambda - square(beta));
    return sheet("ko", "Coefficient on the hole velocity Ko", ko) / square(plate.porosity);
  }

  [[nodiscard]] double forward(Sheet sheet) const { return coefficient(cb, sheet); }
  [[nodiscard]] double backward(Sheet sheet) const {
    sheet.reverse_flow("the flow meets the back of the plate, taken as sharp-edged");
    return coefficient(0, sheet);
  }

  void describe(const Duty& duty, const Fluid& fluid, Sheet sheet) const {
    plate.describe(duty.flow, fluid, sheet);
    record_jet(jet_ratio(duty.flow < 0 ? 0 : cb) * duty.flow / plate.equivalent.area, sheet);
  }
};

}  // namespace

ZETAFLOW_EXPORT(SquareLaw<BevelledGrid>)
