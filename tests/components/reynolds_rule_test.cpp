// Idelchik's Reynolds rule and the bridges across its jumps.
#include <cmath>
#include <zetaflow/solver.hpp>

#include "tests/components/parts.hpp"

namespace zetaflow::test {
namespace {

/// A plate with holes of 10 mm, so that its flow follows from Re0 alone.
struct Plate {
  MinorLoss law;
  double porosity, holes;

  [[nodiscard]] double flow(double reynolds) const {
    return reynolds * 1e-6 * holes * std::numbers::pi / 4 * 0.01;
  }
  [[nodiscard]] Dual loss(double reynolds) const { return law.loss(flow(reynolds), thin_liquid); }
  [[nodiscard]] CalculationSheet sheet(double reynolds) const {
    return law.sheet({flow(reynolds)}, thin_liquid);
  }
};

Plate grid(double porosity, double radius = 3) {
  return {part("idelchik.rounded_grid",
               fmt::format("diameter={}mm hole_diameter=10mm holes=9 radius={}mm",
                           30 / std::sqrt(porosity), radius)),
          porosity, 9};
}

Plate orifice(double porosity, double outlet_porosity, double radius = 3) {
  return {part("idelchik.rounded_orifice",
               fmt::format("diameter={}mm orifice_diameter=10mm outlet_diameter={}mm radius={}mm",
                           10 / std::sqrt(porosity), 10 / std::sqrt(outlet_porosity), radius)),
          porosity, 1};
}

constexpr double porosities[]{0.02, 0.1, 0.25, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.86, 0.9};

/// The rule as printed, from the values on the sheet.
double printed_k(const CalculationSheet& sheet) {
  const double reynolds = sheet.value("hole_reynolds"), f2 = std::pow(sheet.value("porosity"), 2);
  const double quadratic = sheet.value("k_quad"), laminar = 33 / (reynolds * f2);
  if (reynolds >= 1e5) return quadratic;
  if (reynolds <= 10) return laminar;
  return (reynolds < 30 ? laminar : sheet.value("zeta_phi") / f2) +
         sheet.value("epsilon") * quadratic;
}

/// The least exponent of the law between two Reynolds numbers. It halves the stretch until chord
/// and end slopes agree, which at a jump or a kink they never do: then it gives −1.
double least_exponent(const Plate& plate, double from, double to) {
  const Dual a = plate.loss(from), b = plate.loss(to);
  const double width = std::log(to / from), chord = std::log(b.value / a.value) / width;
  const auto [low, high] = std::minmax(
      {chord, a.slope * plate.flow(from) / a.value, b.slope * plate.flow(to) / b.value});
  if (width < 0.02 && high - low < 0.01) return low;
  if (width < 1e-8) return -1;
  const double middle = from * std::exp(width / 2);
  return std::min(least_exponent(plate, from, middle), least_exponent(plate, middle, to));
}

TEST_CASE("the loss rises at a usable slope and without a jump, at any porosity and both ways") {
  std::vector<double> all(std::begin(porosities), std::end(porosities));
  all.insert(all.end(), {1e-4, 0.93, 0.97, 0.999, 0.999999});
  for (const double porosity : all) {
    CAPTURE(porosity);
    for (const Plate& plate : {grid(porosity), orifice(porosity, porosity), orifice(porosity, 1),
                               orifice(porosity, 0.01)}) {
      CHECK(least_exponent(plate, 1, 1e8) > 0.09);
      CHECK(least_exponent(plate, -1, -1e8) > 0.09);
    }
  }
}

TEST_CASE(
    "the law is the handbook's wherever it is not flagged, which is at least from 400 to 8e4 and "
    "from 1.25e5") {
  for (const double porosity : porosities) {
    for (const Plate& plate : {grid(porosity), grid(porosity, 0), orifice(porosity, porosity)}) {
      for (int step = 0; step < 150; ++step) {
        const double reynolds = 400 * std::pow(200, (step - 60) / 50.0);
        const CalculationSheet sheet = plate.sheet(reynolds);
        CAPTURE(porosity);
        CAPTURE(reynolds);
        if (warns(sheet, "approximated")) {
          CHECK(((reynolds > 9.8 && reynolds < 399) || (reynolds > 8.1e4 && reynolds < 1.25e5)));
        } else {
          CHECK(sheet.value("k") == about(printed_k(sheet), 1e-12));
        }
      }
    }
  }
}

TEST_CASE("each jump is flagged, and a rise is bridged within 2 %") {
  const Plate plate = grid(0.3);
  for (const double jump : {10.0, 30.0, 1e5}) {
    CHECK(warns(plate.sheet(jump), "approximated"));
    CHECK(plate.sheet(jump * 1.021).warnings.empty());
    CHECK(plate.sheet(jump / 1.021).warnings.empty());
  }
}

TEST_CASE("the curves pass through diagram 4-19, and ε is held below it") {
  CHECK(grid(0.4).sheet(200).value("zeta_phi") == about(0.40));
  CHECK(grid(0.2).sheet(2e4).value("zeta_phi") == about(0.09));
  CHECK(grid(0.1).sheet(400).value("zeta_phi") == about((0.64 + 0.57) / 2));
  CHECK(grid(0.4).sheet(4e3).value("epsilon") == about(0.64));
  CHECK(grid(0.4).sheet(15).value("epsilon") == about(0.34));
}

TEST_CASE("inside a bridge the loss is continuous in the geometry, as sizing needs") {
  double before = grid(0.7).loss(50).value;
  for (int step = 1; step <= 200; ++step) {
    const double loss = grid(0.7 + step * 1e-4).loss(50).value;
    CHECK(loss == about(before, 2e-4));
    before = loss;
  }
}

TEST_CASE(
    "every pressure from Re0 = 1 to 3e5 is solved from cold, and more of it gives more flow") {
  for (const double porosity : porosities) {
    for (const Plate& plate : {grid(porosity), orifice(porosity, porosity)}) {
      Network network(thin_liquid);
      network.add_node({.id = "in", .boundary = Boundary::total_pressure});
      network.add_node({.id = "out", .boundary = Boundary::total_pressure});
      network.add_link({.id = "plate", .from = 0, .to = 1}, plate.law);
      double before = 0;
      for (int step = 0; step <= 630; ++step) {
        const double reynolds = std::pow(3e5, step / 630.0);
        network.set_pressure(0, plate.loss(reynolds).value);
        const Solution solution = Solver(network).solve();
        CAPTURE(porosity);
        CAPTURE(reynolds);
        REQUIRE(solution.converged);
        REQUIRE(solution.links[0].flow > before);
        REQUIRE(solution.links[0].flow == about(plate.flow(reynolds), 1e-4));
        before = solution.links[0].flow;
      }
    }
  }
}

}  // namespace
}  // namespace zetaflow::test
