// IAPWS, Revised Release on the Industrial Formulation 1997 (2007), and Release on the Formulation
// 2008 for the Viscosity of Ordinary Water Substance. Coefficients as in the Python package iapws.
#include "framework/physics/water.hpp"

#include <fmt/core.h>

#include <cmath>
#include <zetaflow/errors.hpp>
#include <zetaflow/fluids.hpp>

namespace zetaflow {
namespace iapws {
namespace {

struct Term {
  int i, j;
  double n;
};

constexpr double gas_constant = 461.526;
constexpr double critical_temperature = 647.096;
constexpr double critical_density = 322;

/// Those terms of the Gibbs energy that depend on pressure.
constexpr Term gibbs_terms[]{{1, -9, 0.28319080123804e-3},     {1, -7, -0.60706301565874e-3},
                             {1, -1, -0.18990068218419e-1},    {1, 0, -0.32529748770505e-1},
                             {1, 1, -0.21841717175414e-1},     {1, 3, -0.52838357969930e-4},
                             {2, -3, -0.47184321073267e-3},    {2, 0, -0.30001780793026e-3},
                             {2, 1, 0.47661393906987e-4},      {2, 3, -0.44141845330846e-5},
                             {2, 17, -0.72694996297594e-15},   {3, -4, -0.31679644845054e-4},
                             {3, 0, -0.28270797985312e-5},     {3, 6, -0.85205128120103e-9},
                             {4, -5, -0.22425281908000e-5},    {4, -2, -0.65171222895601e-6},
                             {4, 10, -0.14341729937924e-12},   {5, -8, -0.40516996860117e-6},
                             {8, -11, -0.12734301741641e-8},   {8, -6, -0.17424871230634e-9},
                             {21, -29, -0.68762131295531e-18}, {23, -31, 0.14478307828521e-19},
                             {29, -38, 0.26335781662795e-22},  {30, -39, -0.11947622640071e-22},
                             {31, -40, 0.18228094581404e-23},  {32, -41, -0.93537087292458e-25}};

/// Counted from 1, as in the release.
constexpr double saturation_terms[]{0,
                                    0.11670521452767E+04,
                                    -0.72421316703206E+06,
                                    -0.17073846940092E+02,
                                    0.12020824702470E+05,
                                    -0.32325550322333E+07,
                                    0.14915108613530E+02,
                                    -0.48232657361591E+04,
                                    0.40511340542057E+06,
                                    -0.23855557567849E+00,
                                    0.65017534844798E+03};

constexpr double dilute_terms[]{1.67752, 2.20462, 0.6366564, -0.241605};
constexpr Term dense_terms[]{{0, 0, 0.520094},    {1, 0, 0.850895e-1},  {2, 0, -0.108374e1},
                             {3, 0, -0.289555},   {0, 1, 0.222531},     {1, 1, 0.999115},
                             {2, 1, 0.188797e1},  {3, 1, 0.126613e1},   {5, 1, 0.120573},
                             {0, 2, -0.281378},   {1, 2, -0.906851},    {2, 2, -0.772479},
                             {3, 2, -0.489837},   {4, 2, -0.257040},    {0, 3, 0.161913},
                             {1, 3, 0.257399},    {0, 4, -0.325372e-1}, {3, 4, 0.698452e-1},
                             {4, 5, 0.872102e-2}, {3, 6, -0.435673e-2}, {5, 6, -0.593264e-3}};

}  // namespace

double density(double temperature, double pressure) {
  constexpr double reducing_pressure = 16.53e6;
  const double pi = 7.1 - pressure / reducing_pressure;
  const double tau = 1386 / temperature - 1.222;
  double gamma_pi = 0;
  for (const auto& [i, j, n] : gibbs_terms)
    gamma_pi -= n * i * std::pow(pi, i - 1) * std::pow(tau, j);
  return reducing_pressure / (gas_constant * temperature * gamma_pi);
}

double saturation_pressure(double temperature) {
  const auto& n = saturation_terms;
  const double theta = temperature + n[9] / (temperature - n[10]);
  const double a = (theta + n[1]) * theta + n[2];
  const double b = (n[3] * theta + n[4]) * theta + n[5];
  const double c = (n[6] * theta + n[7]) * theta + n[8];
  return 1e6 * std::pow(2 * c / (std::sqrt(b * b - 4 * a * c) - b), 4);
}

double viscosity(double temperature, double density) {
  const double t = temperature / critical_temperature;
  const double d = density / critical_density;
  double dilute = 0;
  for (int i = 0; i < 4; ++i) dilute += dilute_terms[i] / std::pow(t, i);
  double dense = 0;
  for (const auto& [i, j, n] : dense_terms)
    dense += n * std::pow(1 / t - 1, i) * std::pow(d - 1, j);
  return 1e-4 * std::sqrt(t) / dilute * std::exp(d * dense);
}

}  // namespace iapws

Fluid water(double temperature, double pressure) {
  const double celsius = temperature - 273.15;
  // The margin lets 32 degF through, which rounds to just under the limit.
  if (!(celsius > -1e-9 && celsius < 350 + 1e-9)) {
    throw InputError(fmt::format("water at {:g} °C is outside the range of its model", celsius),
                     celsius < 0 ? "it freezes at 0 °C; check the unit, or use a glycol mixture"
                                 : "give a temperature from 0 to 350 °C");
  }
  if (!(pressure <= 100e6)) {
    throw InputError(
        fmt::format("water at {:g} MPa is outside the range of its model", pressure / 1e6),
        "give a pressure of at most 100 MPa");
  }
  const double vapour_pressure = iapws::saturation_pressure(temperature);
  if (pressure < vapour_pressure) {
    throw InputError(
        fmt::format("water at {:g} °C boils at {:g} bara", celsius, pressure / 1e5),
        fmt::format("give the fluid a 'pressure' above {:.5g} bara", vapour_pressure / 1e5));
  }
  const double density = iapws::density(temperature, pressure);
  return {density, iapws::viscosity(temperature, density), vapour_pressure};
}

}  // namespace zetaflow
