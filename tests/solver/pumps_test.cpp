// Expected values are in closed form: resistance(h) loses h metres at 10 L/s.
#include "tests/solver/workshop.hpp"

using namespace zetaflow;
using namespace zetaflow::workshop;

namespace {

std::vector<double> falling() { return {0, 40, 0.01, 38, 0.02, 32, 0.03, 20}; }
std::vector<double> humped() { return {0, 30, 0.01, 34, 0.02, 32, 0.03, 20}; }

/// The pump is link 0, from a sump at 0 m through a resistance to a tank.
struct Lift : Plant {
  Lift(const MinorLoss& with, double lift, double friction) {
    const Index outlet = junction("outlet");
    join(tank("sump", 0), outlet, with);
    join(outlet, tank("top", lift), resistance(friction));
  }
  [[nodiscard]] double flow() const { return solve(network).links[0].flow; }
};

}  // namespace

TEST_CASE("every form of pump meets the system curve where it should") {
  CHECK(Lift(pump(falling()), 12, 5).flow() == near(0.02));
  CHECK(Lift(pump(falling(), "linear"), 26, 4).flow() == near(0.015));
  CHECK(Lift(pump({0.02, 30}), 27.5, 10).flow() == near(0.01));
  // H = 50 − 10 (Q / 10 L/s)^1.5, given without its shut-off point.
  const MinorLoss fitted = pump({0.0025, 48.75, 0.01, 40, 0.0225, 16.25}, "power_law");
  CHECK(Lift(fitted, 50 - 10 * 1.728 - 1.44 * 1.44, 1).flow() == near(0.0144));
  CHECK(Lift(law("pump", {{"power", 6000}}), 10, 5).flow() == near(0.02));
  CHECK(Lift(law("pump", {{"fixed_head", 30}}), 10, 5).flow() == near(0.02));
  CHECK(Lift(MinorLoss(pump(falling()).arguments().set("speed", 0.5)), 3, 5).flow() == near(0.01));
}

TEST_CASE("a fixed flow gives the head, power and NPSH of its duty") {
  const std::vector<double> npsh{0.01, 2, 0.02, 11};
  const Lift lift(
      MinorLoss(
          arguments("pump", {{"fixed_flow", 0.02}, {"efficiency", 0.75}}).set("npsh_curve", npsh)),
      10, 5);
  const Solution solution = solve(lift.network);
  const CalculationSheet sheet = part_results(lift.network, solution, 0)[0].sheet;
  CHECK(sheet.value("head") == near(30));
  CHECK(sheet.value("shaft_power") == near(8000));
  CHECK(sheet.value("npsh_available") == near(9.9325));
  CHECK(sheet.value("npsh_margin") == near(-1.0675));
  CHECK(says(solution, "cavitation", "NPSH"));
}

TEST_CASE("pumps in series add their heads") {
  Plant plant;
  const Index between = plant.junction("between");
  plant.join(plant.tank("sump", 0), between, pump(falling()));
  plant.join(between, plant.tank("top", 64), pump(falling()));
  CHECK(solve(plant.network).links[0].flow == near(0.02));
}

TEST_CASE("a pump with a hump runs on the stable side") {
  // Any lift between shut-off and peak has a second, unstable flow, and could leave it standing.
  for (int step = 1; step < 40; ++step) {
    const double lift = 30 + 0.1 * step;
    CAPTURE(lift);
    const double expected = lift > 32 ? 0.01 + (34 - lift) / 200 : 0.02 + (32 - lift) / 1200;
    CHECK(Lift(pump(humped(), "linear"), lift, 0).flow() == near(expected));
  }
  CHECK(Lift(pump(humped()), 34.5, 1).flow() == 0);
  // Against a steep system the one crossing is on the rising part.
  CHECK(Lift(pump(humped(), "linear"), 7, 100).flow() == near(0.005));
}

TEST_CASE("two pumps with humps do not share a small demand on their rising parts") {
  Plant plant;
  const Index sump = plant.tank("sump", 0), outlet = plant.junction("outlet", 0.012);
  plant.join(sump, outlet, pump(humped(), "linear"));
  plant.join(sump, outlet, pump(humped(), "linear"));
  const Solution solution = solve(plant.network);
  CHECK(std::min(solution.links[0].flow, solution.links[1].flow) == 0);
  CHECK(solution.nodes[outlet].head == near(33.6));
}

TEST_CASE("a constant power against a dead end gives no pressure") {
  Plant plant;
  const Index outlet = plant.junction("outlet");
  plant.join(plant.tank("sump", 0), outlet, law("pump", {{"power", 1000}}));
  const Solution solution = solve(plant.network);
  CHECK(solution.converged);
  CHECK(std::isnan(solution.nodes[outlet].head));
  CHECK(solution.links[0].status == Status::closed);
  CHECK(says(solution, "pump_off_curve"));
}

TEST_CASE("a pump beyond either end of its curve says so") {
  CHECK(says(solve(Lift(pump(falling()), 0, 0.5).network), "pump_off_curve", "beyond the last"));
  CHECK(says(solve(Lift(pump({0.01, 38, 0.02, 32, 0.03, 20}), 38.5, 0.1).network), "pump_off_curve",
             "below the first"));
  CHECK(solve(Lift(pump(falling()), 12, 5).network).diagnostics.empty());
}

TEST_CASE("a pump against a shut check valve stands at its shut-off head") {
  Plant plant;
  const Index outlet = plant.junction("outlet");
  plant.join(outlet, plant.tank("top", 55), check_valve());
  plant.join(plant.tank("sump", 0), outlet, pump(falling()));
  const Solution solution = solve(plant.network);
  CHECK(solution.nodes[outlet].head == near(40));
  CHECK(says(solution, "pump_off_curve", "delivers nothing"));
}

TEST_CASE("a power that nothing takes up is not solved, though its head fades as the flow grows") {
  CHECK_FALSE(solve(Lift(law("pump", {{"power", 1000}}), 0, 0).network).converged);
}

TEST_CASE("a head that nothing takes up is not solved, and the link is named") {
  const Solution solution = solve(Lift(law("pump", {{"fixed_head", 30}}), 10, 0).network);
  CHECK_FALSE(solution.converged);
  CHECK(says(solution, "not_converged", "nothing limits the flow in links 'l0', 'l1'"));
}
