// The two components that the EPANET reader needs beyond pipes, pumps and regulators.
#include <vector>

#include "tests/epanet/models.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Approx;

namespace {

constexpr Fluid fluid{.density = 1000, .viscosity = 1e-3};

Arguments equipment() { return Arguments(components().at("equipment")); }

MinorLoss curve(const std::vector<double>& rows, const char* form = "monotone") {
  return MinorLoss(equipment().set("curve", rows).set("form", form));
}

std::size_t warnings(const MinorLoss& law, double flow) {
  return law.sheet({flow}, fluid).warnings.size();
}

}  // namespace

TEST_CASE("a rated point gives its power law at every flow, both ways") {
  for (const double exponent : {1.0, 1.75, 2.0}) {
    const MinorLoss law(
        equipment().set("rated_flow", 0.01).set("rated_loss", 4e4).set("exponent", exponent));
    for (const double ratio : {1e-6, 0.2, 1.0, 1.7, 1e3}) {
      const double expected = 4e4 * std::pow(ratio, exponent);
      const Dual loss = law.loss(-0.01 * ratio, fluid);
      CHECK(loss.value == Approx(-expected).scale(0).epsilon(1e-12));
      CHECK(loss.slope == Approx(exponent * expected / (0.01 * ratio)).scale(0).epsilon(1e-12));
    }
    CHECK(law.loss(0, fluid).value == 0);
    CHECK(law.loss(0, fluid).slope > 0);
  }
}

TEST_CASE("a head follows the fluid's weight, and a pressure does not") {
  constexpr Fluid oil{.density = 800, .viscosity = 0.1};
  const MinorLoss head(equipment().set("rated_flow", 0.01).set("rated_head", 2.0));
  CHECK(head.loss(0.01, oil).value == Approx(2 * 800 * 9.80665));
  CHECK(curve({0.01, 500}).loss(0.01, oil).value == Approx(500));
}

TEST_CASE("a smooth curve passes through its rows and always rises") {
  const std::vector<double> rows{1, 100, 2, 110, 3, 900, 10, 950};
  const MinorLoss law = curve(rows);
  for (std::size_t i = 0; i < rows.size(); i += 2) {
    CHECK(law.loss(rows[i], fluid).value == Approx(rows[i + 1]).epsilon(1e-12));
    CHECK(law.loss(rows[i] - 1e-9, fluid).slope ==
          Approx(law.loss(rows[i] + 1e-9, fluid).slope).epsilon(1e-4));
  }
  for (int step = 0; step < 400; ++step) CHECK(law.loss(0.1 * step, fluid).slope > 0);
}

TEST_CASE("a straight curve starts at zero and goes on past its last row") {
  const MinorLoss law = curve({1, 100, 3, 500}, "linear");
  CHECK(law.loss(0.5, fluid).value == Approx(50));
  CHECK(law.loss(-2, fluid).value == Approx(-300));
  CHECK(law.loss(5, fluid).value == Approx(900));
}

TEST_CASE("a flow outside the rows earns a warning") {
  const MinorLoss law = curve({1, 100, 3, 500});
  CHECK(warnings(law, 0) == 0);
  CHECK(warnings(law, 0.5) == 1);
  CHECK(warnings(law, -3) == 0);
  CHECK(warnings(law, 3.1) == 1);
}

TEST_CASE("equipment with no law, or two, is refused") {
  CHECK_THROWS_AS(MinorLoss{equipment()}, ParameterError);
  CHECK_THROWS_AS(MinorLoss{equipment().set("rated_loss", 1.0)}, ParameterError);
  CHECK_THROWS_AS(MinorLoss{curve({1, 1}).arguments().set("rated_head", 1.0)}, ParameterError);
  CHECK_THROWS_AS(curve({1, 100, 2, 90}), ParameterError);
  CHECK_THROWS_AS(curve({0, 5, 2, 90}), ParameterError);
  CHECK_THROWS_AS(curve({0, 0}), ParameterError);
}

TEST_CASE("a pressure breaker's loss never falls, and it warns when it acts as a pump") {
  const MinorLoss law(Arguments(components().at("pressure_breaker_valve"))
                          .set("diameter", 0.1)
                          .set("k", 3.0)
                          .set("setting", 6000.0));
  for (int step = -3000; step < 3000; ++step) {
    const double rise =
        law.loss(1e-5 * (step + 1), fluid).value - law.loss(1e-5 * step, fluid).value;
    CHECK((rise >= 0 && rise < 1000));
  }
  CHECK(law.loss(-0.01, fluid).value == 6000);
  CHECK(law.sheet({-0.01}, fluid).warnings.at(0).code == "reverse_flow");
  CHECK(law.loss(-0.03141592654, fluid).value == Approx(-24000));
}
