// Expected values are in closed form: resistance(h) loses h metres at 10 L/s.
#include <zetaflow/errors.hpp>

#include "tests/solver/workshop.hpp"

using namespace zetaflow;
using namespace zetaflow::workshop;

namespace {

MinorLoss loss(double k) { return law("loss", {{"diameter", bore}, {"k", k}}); }

double outflow(Outlet outlet, double head) {
  Plant plant;
  outlet.node = plant.junction("tap");
  plant.join(plant.tank("source", head), outlet.node, resistance(10));
  plant.network.add_outlet(outlet);
  return solve(plant.network).nodes[outlet.node].demand;
}

}  // namespace

TEST_CASE("a nozzle follows its exponent, and draws in only when allowed") {
  CHECK(outflow({.flow = 0.01, .pressure = 1e5}, 80) == near(0.02));
  CHECK(outflow({.flow = 0.00125, .pressure = 1e5, .exponent = 1.5}, 50) == near(0.01));
  CHECK(outflow({.flow = 0.01, .pressure = 1e5}, -5) == 0);
  CHECK(outflow({.flow = 0.01, .pressure = 1e5, .backflow = true}, -5) == near(-0.005));
}

TEST_CASE("a pressure-dependent demand runs from nothing to its full value") {
  const Outlet demand{.flow = 0.01, .pressure = 1.5e5, .threshold = 0.5e5, .capped = true};
  CHECK(outflow(demand, 4) == 0);
  CHECK(outflow(demand, 10) == near(0.005));
  CHECK(outflow(demand, 90) == 0.01);
}

TEST_CASE("a static pressure counts the velocity head, at an outlet and at an inlet") {
  Plant plant;
  const Index gauge = plant.network.add_node({"gauge", 0, 0, Boundary::static_pressure, 2e4});
  plant.join(plant.tank("tank", 2.8), gauge, loss(3));
  Solution solution = solve(plant.network);
  CHECK(solution.links[0].flow == near(2 * area));  // 8 kPa = (3 + 1) ρv²/2
  CHECK(solution.nodes[gauge].pressure == near(2.2e4));
  CHECK(part_results(plant.network, solution, 0)[0].outlet.static_pressure == near(2e4));

  plant.network.set_pressure(gauge, 3.2e4);
  solution = solve(plant.network);
  CHECK(solution.links[0].flow == near(-2 * area));  // 4 kPa = (3 − 1) ρv²/2
}

TEST_CASE("a free discharge runs dry rather than draw in") {
  Plant plant;
  const Index spout = plant.network.add_node({"spout", 1, 0, Boundary::free_discharge, 0});
  plant.join(plant.tank("tank", 1.8), spout, loss(3));
  CHECK(solve(plant.network).links[0].flow == near(2 * area));
  plant.network.set_elevation(spout, 3);
  CHECK(solve(plant.network).links[0].flow == 0);
}

TEST_CASE("links without loss share a flow by bore, with a warning") {
  Plant plant;
  const Index tap = plant.junction("tap", 0.005);
  plant.join(plant.tank("one", 10), tap, loss(0));
  plant.join(tap, plant.tank("other", 10), law("loss", {{"diameter", bore / 2}, {"k", 0}}));
  const Solution solution = solve(plant.network);
  CHECK(solution.links[0].flow == near(0.004));
  CHECK(says(solution, "approximated", "no loss"));
}

TEST_CASE("a hair-thin pipe in a chain keeps its tiny flow and its whole loss") {
  Plant plant;
  const Index a = plant.junction("a", 0.01), b = plant.junction("b", 0.01);
  plant.join(plant.tank("high", 50), a, resistance(10));
  const Index thin = plant.join(a, b, law("loss", {{"diameter", 1e-9}, {"k", 1}}));
  plant.join(plant.tank("low", 30), b, resistance(10));
  const Solution solution = solve(plant.network);
  CHECK(solution.links[thin].pressure_loss == near(2e5));
  CHECK(solution.links[thin].flow == near(20 * std::numbers::pi / 4 * 1e-18));
}

TEST_CASE("ports give static and total pressure along a rising line") {
  Plant plant;
  const MinorLoss pipe = law("pipe", {{"diameter", bore}, {"length", 10}, {"roughness", 0}});
  const Index end = plant.junction("end", 2 * area, 4);
  plant.network.add_link(
      {"line", plant.network.add_node({"start", 0, 0, Boundary::total_pressure, 1e5}), end},
      std::vector<Part>{{loss(2), "", 3}, {pipe}, {law("loss", {{"diameter", 0.05}, {"k", 1}})}});
  const Solution solution = solve(plant.network);
  const std::vector<PartResult> parts = part_results(plant.network, solution, 0);
  CHECK(parts[0].pressure_loss == near(12000));
  CHECK(parts[1].inlet.static_pressure == near(86000));
  CHECK(parts[1].outlet.elevation == 4);
  CHECK(parts[2].inlet.total_pressure - parts[2].inlet.static_pressure == near(32000));
  CHECK(parts[2].inlet.total_pressure - parts[2].outlet.total_pressure == near(32000));
  CHECK(says(solution, "diameter_mismatch", "50 mm meets 100 mm"));
}

TEST_CASE("a step in bore between two links is named where its loss could matter") {
  const auto warns = [](double flow, double k) {
    Plant plant;
    const Index step = plant.junction("step");
    plant.join(plant.tank("tank", 50), step, loss(k));
    plant.join(step, plant.junction("end", flow), law("loss", {{"diameter", bore / 2}, {"k", 1}}));
    return says(solve(plant.network), "diameter_mismatch", "at node 'step'");
  };
  // At 1 m/s and 4 m/s the step could lose 4.5 kPa.
  CHECK(warns(area, 1));
  CHECK_FALSE(warns(area, 200));
  CHECK_FALSE(warns(area / 10, 1));
}

TEST_CASE("cavitation is found in a vena contracta while both ports are safe") {
  Plant plant;
  const MinorLoss grid = law("rennels.bevelled_grid", {{"diameter", 0.0703},
                                                       {"hole_diameter", 0.015},
                                                       {"holes", 7},
                                                       {"thickness", 0.007},
                                                       {"bevel_angle", 0.785}});
  const Index end = plant.junction("end", 0.014);
  plant.join(plant.tank("tank", 0), end, grid);
  const Solution solution = solve(plant.network);
  CHECK(part_results(plant.network, solution, 0)[0].outlet.static_pressure > -9e4);
  CHECK(says(solution, "cavitation", "vena contracta"));
}

TEST_CASE("a network refuses what has no meaning, and stays as it was") {
  Plant plant;
  const Index tank = plant.tank("tank", 1), a = plant.junction("a");
  CHECK_THROWS_AS(plant.junction("a"), InputError);
  CHECK_THROWS_AS(plant.junction("b", unknown), InputError);
  CHECK_THROWS_AS(plant.join(a, a, loss(1)), InputError);
  CHECK_THROWS_AS(plant.join(a, 7, loss(1)), InputError);
  CHECK_THROWS_AS(plant.network.set_demand(tank, 1), InputError);
  CHECK_THROWS_AS(loss(-1), ParameterError);
  CHECK(plant.network.nodes().size() == 2);
  CHECK(plant.network.links().empty());
}
