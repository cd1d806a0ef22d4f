// A solver that lives through changes redoes only part of its work, and that must not show.
#include <bit>
#include <random>

#include "tests/solver/random_network.hpp"
#include "tests/solver/workshop.hpp"

using namespace zetaflow;
using namespace zetaflow::workshop;

namespace {

bool same_bits(const Solution& a, const Solution& b) {
  const auto head = [](const NodeResult& node) { return std::bit_cast<std::uint64_t>(node.head); };
  const auto flow = [](const LinkResult& link) { return std::bit_cast<std::uint64_t>(link.flow); };
  return a.converged == b.converged && a.iterations == b.iterations &&
         std::ranges::equal(a.nodes, b.nodes, {}, head, head) &&
         std::ranges::equal(a.links, b.links, {}, flow, flow);
}

/// Anything that leaves the layout as it is.
void change_something(Network& network, std::mt19937& random) {
  const auto any = [&](std::size_t count) { return static_cast<Index>(random() % count); };
  const double factor = 0.8 + 0.004 * any(100);
  const Index node = any(network.nodes().size()), link = any(network.links().size());
  const Index part = any(network.parts(link).size());
  const MinorLoss& law = network.parts(link)[part].law;
  const Index kind = any(6);
  if (kind == 0) {
    network.set_demand(node, network.nodes()[node].demand * factor);
  } else if (kind == 1) {
    network.set_elevation(node, network.nodes()[node].elevation + factor);
  } else if (kind == 2 && law.component().id == "pipe") {
    std::vector<Part> parts(network.parts(link).begin(), network.parts(link).end());
    parts[part].count = 1 + any(3);
    network.set_parts(link, parts);
  } else {
    for (const char* name : {"setting", "speed", "length", "k"}) {
      if (!(law.parameter(name) > 0)) continue;
      return network.set_parameter(link, part, name, law.parameter(name) * factor);
    }
  }
}

}  // namespace

TEST_CASE("a result depends on the network and the start, and to the bit on nothing before") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    std::mt19937 random(seed);
    Network network = build_backwards(seed, seed % 2 == 1).network;
    const Network original = network;
    Solver solver(network);
    Solution solution = solver.solve();
    const auto compare = [&](const std::string& change) {
      const Solution fresh = Solver(network).solve(solution);
      solution = solver.solve(solution);
      CHECK_MESSAGE(same_bits(solution, fresh), change, ", seed ", seed);
    };
    // The last is more than a network remembers.
    for (const int changes : {1, 1, 0, 1, 3, 20, 1, 150}) {
      for (int i = 0; i < changes; ++i) change_something(network, random);
      compare(std::to_string(changes) + " changes");
    }
    network = original;
    compare("the original again");
    Network sibling = network;
    change_something(network, random);
    compare("a change");
    change_something(sibling, random);
    network = sibling;
    compare("a copy with another change");
    CHECK_MESSAGE(same_bits(solver.solve(), Solver(network).solve()), "cold, seed ", seed);
  }
}

TEST_CASE("a part in a chain may start to hold a pressure drop, and stop") {
  Plant plant;
  const Index first = plant.junction("first"), second = plant.junction("second");
  plant.join(plant.tank("high", 30), first, resistance(10));
  const Index breaker = plant.join(
      first, second, law("pressure_breaker_valve", {{"diameter", bore}, {"k", 0}, {"setting", 0}}));
  plant.join(second, plant.tank("low", 10), resistance(10));
  Solver solver(plant.network);
  Solution solution = solver.solve();
  // Of 20 m it leaves 5 m, a quarter, and so half the flow.
  for (const auto& [setting, flow] : {std::pair(15e4, 0.005), {0, 0.01}}) {
    plant.network.set_parameter(breaker, 0, "setting", setting);
    solution = solver.solve(solution);
    CHECK(solution.links[breaker].flow == near(flow));
  }
}

TEST_CASE("a new bore at a static pressure changes its velocity head too") {
  Plant plant;
  const Index end = plant.network.add_node({"end", 0, 0, Boundary::static_pressure, 0});
  plant.join(plant.tank("tank", 20), end, law("loss", {{"diameter", bore}, {"k", 3}}));
  Solver solver(plant.network);
  const Solution before = solver.solve();
  plant.network.set_parameter(0, 0, "diameter", bore / 2);
  // 20 m = (3 + 1) v²/2g, so v = 10 m/s in any bore.
  CHECK(solver.solve(before).links[0].flow == near(10 * area / 4));
}

TEST_CASE("a hair-thin pipe that stands still between two mains feels the least change") {
  Plant plant;
  const Index left = plant.junction("left", 0.01), right = plant.junction("right", 0.01);
  plant.join(plant.tank("west", 30), left, resistance(10));
  const Index hair = plant.join(left, right, resistance(1e13));
  plant.join(plant.tank("east", 30), right, resistance(10));
  Solver solver(plant.network);
  const Solution still = solver.solve();
  plant.network.set_demand(right, 0.01 * (1 + 1e-6));
  const Solution moved = solver.solve(still);
  // With x the hair's flow over 10 L/s: 1e13 x² = 10 (1 + 1e-6 − x)² − 10 (1 + x)², which is
  // 20 (1e-6 − 2x) to six digits.
  const double share = (std::sqrt(40 * 40 + 4 * 1e13 * 2e-5) - 40) / 2e13;
  REQUIRE(moved.converged);
  CHECK(std::abs(moved.links[hair].flow - 0.01 * share) < 1e-11);
  CHECK(moved.nodes[left].head - moved.nodes[right].head == near(1e13 * share * share, 0.01));
}
