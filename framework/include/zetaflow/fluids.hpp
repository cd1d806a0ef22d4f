// Liquids by name. Temperatures are in kelvin, pressures absolute, concentrations mass fractions.
// A state outside a model's range throws InputError.
#pragma once

#include <zetaflow/terms.hpp>

namespace zetaflow {

Fluid water(double temperature = 293.15, double pressure = 101325);
Fluid ethylene_glycol(double concentration, double temperature);
Fluid propylene_glycol(double concentration, double temperature);
Fluid sea_water(double salinity, double temperature);

}  // namespace zetaflow
