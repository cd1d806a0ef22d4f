#pragma once

#include "common/perforation.hpp"

namespace zetaflow::plugin {

inline constexpr Parameter orifice_diameter =
    Parameter("orifice_diameter", Dimension::diameter, "Diameter of the orifice").positive();
inline constexpr Parameter optional_outlet =
    Parameter("outlet_diameter", Dimension::diameter,
              "Inside diameter of the pipe after it; `diameter` unless given")
        .positive()
        .optional();

/// One hole between two bores.
struct Orifice {
  Bore bore, hole, outlet;

  explicit Orifice(const Inputs& in)
      : Orifice(in, in.value_or("outlet_diameter", in["diameter"])) {}
  Orifice(const Inputs& in, double downstream)
      : bore{in["diameter"]}, hole{in["orifice_diameter"]}, outlet{downstream} {
    require(hole.area < bore.area, "orifice_diameter",
            "the orifice is as large as the pipe or larger; make it smaller than `diameter`");
    require(hole.area <= outlet.area, "outlet_diameter",
            "the outlet is smaller than the orifice; make it at least `orifice_diameter`");
  }

  /// The hole's area over that of the pipe from which, and into which, the flow goes.
  [[nodiscard]] double upstream_ratio(bool reversed) const {
    return hole.area / (reversed ? outlet : bore).area;
  }
  [[nodiscard]] double downstream_ratio(bool reversed) const { return upstream_ratio(!reversed); }
  /// Turns a coefficient on the hole's velocity into one on the inlet's.
  [[nodiscard]] double on_inlet(double zeta) const { return zeta * square(bore.area / hole.area); }

  void describe_bores(double flow, const Fluid& fluid, Sheet sheet) const {
    sheet("orifice_area", "Orifice area", hole.area, Dimension::area);
    sheet("outlet_area", "Outlet area", outlet.area, Dimension::area);
    sheet("porosity", "Orifice over upstream area f", upstream_ratio(flow < 0));
    sheet("outlet_porosity", "Orifice over downstream area f2", downstream_ratio(flow < 0));
    sheet("hole_velocity", "Velocity in the orifice", hole.velocity(flow), Dimension::velocity);
    sheet("outlet_velocity", "Outlet velocity", outlet.velocity(flow), Dimension::velocity);
    sheet("hole_reynolds", "Reynolds number in the orifice Re0", hole.reynolds(flow, fluid));
    sheet("outlet_reynolds", "Reynolds number at the outlet Re2", outlet.reynolds(flow, fluid));
  }
};

}  // namespace zetaflow::plugin
