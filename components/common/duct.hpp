#pragma once

#include "common/friction_factor.hpp"

namespace zetaflow::plugin {

inline constexpr Parameter duct_length =
    Parameter("length", Dimension::length, "Length").positive();

/// A straight duct that is not round, taken by its hydraulic diameter.
class Duct {
 public:
  struct Section {
    double area, hydraulic_diameter;
    double laminar;  ///< f·Re in laminar flow.
  };

  static constexpr Range validity[]{{"relative_roughness", 0, 0.05}};

  Duct(const Inputs& in, Section section)
      : section_(section),
        wall_(section.hydraulic_diameter, in["roughness"], section.laminar),
        length_(in["length"]) {}

  [[nodiscard]] Traits traits() const { return {.inlet_area = section_.area}; }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid, Sheet sheet) const {
    const double bore = sheet("hydraulic_diameter", "Hydraulic diameter Dh",
                              section_.hydraulic_diameter, Dimension::diameter);
    const Dual velocity = flow / section_.area;
    const Dual reynolds = sheet("reynolds", "Reynolds number on Dh",
                                abs(velocity) * bore / fluid.kinematic_viscosity());
    if (reynolds > 2000 && reynolds < 4000) {
      sheet.approximated("the flow is transitional (Re 2000 to 4000), so friction is uncertain");
    }
    sheet("laminar_constant", "f·Re in laminar flow", section_.laminar);
    return length_ / bore * wall_.friction(velocity, fluid, sheet);
  }

 private:
  Section section_;
  Wall wall_;
  double length_;
};

}  // namespace zetaflow::plugin
