// Glycol mixtures after Melinder, Properties of Secondary Working Fluids for Indirect Systems
// (2010), and sea water after Sharqawy, Lienhard and Zubair (2010). The coefficients are those of
// CoolProp's incompressible fluids MEG, MPG and MITSW.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <zetaflow/errors.hpp>
#include <zetaflow/fluids.hpp>

#include "framework/physics/water.hpp"

namespace zetaflow {
namespace {

constexpr double ice_point = 273.15;
/// Lets a limit through when it is typed in another unit.
constexpr double rounding = 1e-9;

/// [i][j] multiplies (T − base temperature)^i (share − base share)^j.
using Polynomial = double[4][6];

struct Brine {
  double base_temperature = 0;
  double base_share = 0;
  Polynomial density{};
  Polynomial log_viscosity{};
  Polynomial log_vapour_pressure{};
  Polynomial freezing_point{};

  [[nodiscard]] double at(const Polynomial& terms, double share, double temperature) const {
    double sum = 0;
    for (int i = 3; i >= 0; --i) {
      double row = 0;
      for (int j = 5; j >= 0; --j) row = row * (share - base_share) + terms[i][j];
      sum = sum * (temperature - base_temperature) + row;
    }
    return sum;
  }
};

constexpr Brine ethylene{
    .base_temperature = 304.878,
    .base_share = 0.308462,
    .density = {{1034.0, 131.1, 0.749, -106.2, -96.23, 489.1},
                {-0.4781, -0.6876, 0.7855, 1.229, -7.211, 0.0},
                {-0.002692, 0.004805, -0.003995, -0.01153, 0.0, 0.0},
                {4.725e-06, 1.69e-06, 4.982e-05, 0.0, 0.0, 0.0}},
    .log_viscosity = {{-6.437255, 2.471, 0.03328, 1.659, 3.089, -18.65},
                      {-0.0255, -0.01171, 0.01086, 0.003157, 0.01831, 0.0},
                      {0.0001782, 0.0001052, 0.0001051, 0.0004063, 0.0, 0.0},
                      {-7.669e-07, -1.634e-06, -6.475e-06, 0.0, 0.0, 0.0}},
    .freezing_point = {{257.9, -80.8, -133.4, -72.93, 100.6, 11.4}},
};

constexpr Brine propylene{
    .base_temperature = 305.8583,
    .base_share = 0.307031,
    .density = {{1018.0, 76.04, -24.98, -155.0, -113.1, 234.2},
                {-0.5406, -0.945, 0.27, 2.829, -2.221, 0.0},
                {-0.002666, 0.005541, -0.004018, -0.007175, 0.0, 0.0},
                {1.347e-05, -1.343e-05, 3.376e-05, 0.0, 0.0, 0.0}},
    .log_viscosity = {{-6.224055, 3.328, 0.5453, -3.9, -1.587, 35.64},
                      {-0.03045, -0.03984, -0.00086, 0.1054, 0.04475, 0.0},
                      {0.0002525, 0.0004332, -0.0001593, -0.001589, 0.0, 0.0},
                      {-1.399e-06, -1.86e-06, -4.465e-07, 0.0, 0.0, 0.0}},
    .freezing_point = {{259.9, -66.31, -109.4, -228.3, -340.9, 146.5}},
};

constexpr Brine sea{
    .base_temperature = 333.15,
    .base_share = 0.06,
    .density = {{1027.453, 735.8869, -0.5539933, 35.62186, 955.8692, -40607.96},
                {-0.5344166, -0.3162168, 0.07281257, 1.008607, -69.92442, 0.0},
                {-0.002586938, 0.01108874, 0.001005488, 0.04584576, 0.0, 0.0},
                {9.645543e-06, -3.347615e-05, 6.331083e-05, 0.0, 0.0, 0.0}},
    .log_viscosity = {{-7.525886, 2.594336, 1.002852, -10.9672, 11.93372, 1194.663},
                      {-0.01458715, 0.004295508, -0.02948796, 0.05636889, -0.07837899, 0.0},
                      {8.596225e-05, -2.535294e-05, 0.0005298163, -0.0008049656, 0.0, 0.0},
                      {-5.652294e-07, 6.443543e-08, 8.257508e-07, 0.0, 0.0, 0.0}},
    .log_vapour_pressure = {{9.867011, -0.6257486, -0.4402794, -0.3124263, -5.37504, -150.008},
                            {0.04626598, 3.944406e-05, -0.0009964331, -0.01074101, 0.2440279, 0.0},
                            {-0.0001646446, -1.152724e-06, -1.908068e-06, 0.0005749479, 0.0, 0.0},
                            {5.36429e-07, -5.064038e-09, -4.651789e-08, 0.0, 0.0, 0.0}},
};

void check_share(std::string_view what, double share, double most) {
  if (share >= 0 && share <= most + rounding) return;
  throw InputError(
      fmt::format("a {} of {:g} % is outside the range of the model", what, 100 * share),
      fmt::format("give one from 0 to {:g} % by mass, with its % sign", 100 * most));
}

void check_temperature(std::string_view name, double temperature, double least, double most) {
  if (temperature >= least - rounding && temperature <= most + rounding) return;
  throw InputError(
      fmt::format("{} at {:g} °C is outside the range of its model", name, temperature - ice_point),
      fmt::format("give a temperature from {:.3g} to {:g} °C", least - ice_point,
                  most - ice_point));
}

Fluid glycol(const Brine& brine, std::string_view name, double share, double temperature) {
  check_share("concentration", share, 0.6);
  const double freezing = brine.at(brine.freezing_point, share, brine.base_temperature);
  if (temperature < freezing) {
    throw InputError(fmt::format("{:g} % {} freezes at {:.1f} °C, so it is not liquid at {:g} °C",
                                 100 * share, name, freezing - ice_point, temperature - ice_point),
                     "raise the concentration or the temperature");
  }
  check_temperature(name, temperature, freezing, ice_point + 100);
  // The source has no vapour pressure. Glycol and cold both lower it, so that of water no colder
  // than 0 °C errs on the safe side of cavitation.
  return {brine.at(brine.density, share, temperature),
          std::exp(brine.at(brine.log_viscosity, share, temperature)),
          iapws::saturation_pressure(std::max(temperature, ice_point))};
}

}  // namespace

Fluid ethylene_glycol(double concentration, double temperature) {
  return glycol(ethylene, "ethylene glycol", concentration, temperature);
}

Fluid propylene_glycol(double concentration, double temperature) {
  return glycol(propylene, "propylene glycol", concentration, temperature);
}

Fluid sea_water(double salinity, double temperature) {
  check_share("salinity", salinity, 0.12);
  check_temperature("sea water", temperature, ice_point, ice_point + 120);
  return {sea.at(sea.density, salinity, temperature),
          std::exp(sea.at(sea.log_viscosity, salinity, temperature)),
          std::exp(sea.at(sea.log_vapour_pressure, salinity, temperature))};
}

}  // namespace zetaflow
