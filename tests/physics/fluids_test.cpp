#include <zetaflow/fluids.hpp>

#include "framework/physics/water.hpp"
#include "tests/support/checks.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

// The standards' check values, as the Python package iapws quotes them.
TEST_CASE("water meets the check values of IAPWS") {
  CHECK(1 / water(300, 3e6).density == about(0.00100215168, 1e-8));
  CHECK(1 / water(300, 80e6).density == about(0.000971180894, 1e-8));
  CHECK(1 / water(500, 3e6).density == about(0.00120241800, 1e-8));
  CHECK(water(500, 3e6).vapour_pressure == about(2.63889776e6, 1e-8));
  CHECK(iapws::viscosity(298.15, 998) == about(889.735100e-6, 1e-8));
  CHECK(iapws::viscosity(873.15, 600) == about(77.430195e-6, 1e-7));
}

TEST_CASE("water agrees with the package iapws") {
  CHECK(water().density == about(998.2060924679477));
  CHECK(water().viscosity == about(0.00100159685462303));
  CHECK(water(393.15, 5e5).viscosity == about(0.00023211306826891102));
  CHECK(water(273.15).density == about(999.8443072530343));
}

// The tables that CoolProp carries from SecCool. They are another fit than the one used here, so
// they agree only as closely as the measurements behind both.
TEST_CASE("glycols agree with Melinder's tables") {
  struct Row {
    Fluid (*glycol)(double, double);
    double share, celsius, density, viscosity;
  };
  for (const Row& row : {Row{ethylene_glycol, 0.51, -20, 1085.01078, 22.98013e-3},
                         Row{ethylene_glycol, 0.31, 7, 1044.982896, 3.401810e-3},
                         Row{ethylene_glycol, 0.11, 40, 1006.32212, 0.842555e-3},
                         Row{propylene_glycol, 0.52, -20, 1061.691591, 97.04538e-3},
                         Row{propylene_glycol, 0.32, 7, 1031.630556, 5.491840e-3},
                         Row{propylene_glycol, 0.22, 40, 1008.111294, 1.263714e-3}}) {
    const Fluid fluid = row.glycol(row.share, row.celsius + 273.15);
    CHECK(fluid.density == about(row.density, 0.002));
    CHECK(fluid.viscosity == about(row.viscosity, 0.03));
  }
  CHECK(ethylene_glycol(0.3, 330).vapour_pressure == water(330).vapour_pressure);
}

TEST_CASE("sea water agrees with IAPWS-08, and with water when it has no salt") {
  CHECK(sea_water(0.035, 293.15).density == about(1024.6408, 5e-4));
  for (const double temperature : {283.15, 323.15, 363.15}) {
    CHECK(sea_water(0, temperature).density == about(water(temperature).density, 1e-3));
    CHECK(sea_water(0, temperature).viscosity == about(water(temperature).viscosity, 0.01));
    CHECK(sea_water(0, temperature).vapour_pressure ==
          about(water(temperature).vapour_pressure, 0.01));
    CHECK(sea_water(0.035, temperature).vapour_pressure < water(temperature).vapour_pressure);
  }
}

TEST_CASE("a state outside a model is refused") {
  CHECK(complaints_of([] { water(272); }) == Contains("freezes"));
  CHECK(complaints_of([] { water(393.15); }) == Contains("boils"));
  // Melinder's tables have -14.6 and -13.1 °C.
  CHECK(complaints_of([] { ethylene_glycol(0.3, 253.15); }) == Contains("freezes at -14.6"));
  CHECK(complaints_of([] { propylene_glycol(0.3, 259.15); }) == Contains("freezes"));
  CHECK_NOTHROW(propylene_glycol(0.3, 261.15));
  CHECK_THROWS_AS(water(700, 50e6), InputError);
  CHECK_THROWS_AS(water(300, 200e6), InputError);
  CHECK_THROWS_AS(water(unknown), InputError);
  CHECK_THROWS_AS(ethylene_glycol(30, 300), InputError);
  CHECK_THROWS_AS(ethylene_glycol(0.3, 380), InputError);
  CHECK_THROWS_AS(ethylene_glycol(0.3, unknown), InputError);
  CHECK_THROWS_AS(sea_water(0.2, 300), InputError);
  CHECK_THROWS_AS(sea_water(0.035, 270), InputError);
}
