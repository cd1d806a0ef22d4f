// The IAPWS equations for liquid water, in SI and with no check of their range.
#pragma once

namespace zetaflow::iapws {

/// IF97, region 1.
double density(double temperature, double pressure);
/// IF97, equation 30.
double saturation_pressure(double temperature);
/// The 2008 formulation, without the critical enhancement, which region 1 does not reach.
double viscosity(double temperature, double density);

}  // namespace zetaflow::iapws
