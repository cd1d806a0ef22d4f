#include "tests/solver/workshop.hpp"

using namespace zetaflow;
using namespace zetaflow::workshop;

namespace {

double friction_factor(double reynolds, double relative_roughness) {
  const MinorLoss pipe =
      law("pipe", {{"diameter", bore}, {"length", bore}, {"roughness", relative_roughness * bore}});
  const double velocity = reynolds * liquid.kinematic_viscosity() / bore;
  return pipe.loss(velocity * area, liquid).value / (liquid.density * velocity * velocity / 2);
}

double colebrook_by_iteration(double reynolds, double relative_roughness) {
  long double x = 8;
  for (int i = 0; i < 200; ++i)
    x = -2 * std::log10(relative_roughness / 3.7L + 2.51L * x / reynolds);
  return static_cast<double>(1 / (x * x));
}

/// A ladder of 90,000 pipes between two tanks, enough to be shared among threads. Its rails have
/// two pipes from rung to rung, so that threads must not split a chain.
Network long_ladder() {
  Plant plant;
  const auto pipe = [](double diameter) {
    return law("pipe", {{"diameter", diameter}, {"length", 1}, {"roughness", 1e-4}});
  };
  const MinorLoss wide = pipe(0.3), narrow = pipe(0.2);
  const auto extend = [&](Index from, const MinorLoss& with) {
    const Index to =
        plant.network.add_node({std::to_string(plant.network.nodes().size()), 0, 1e-6});
    plant.join(from, to, with);
    return to;
  };
  Index left = plant.tank("high", 90), right = left;
  for (int rung = 0; rung < 18'001; ++rung) {
    left = extend(extend(left, wide), wide);
    right = extend(extend(right, narrow), wide);
    plant.join(left, right, narrow);
  }
  plant.join(left, plant.tank("low", 40), wide);
  return std::move(plant.network);
}

}  // namespace

TEST_CASE("the loop-free Colebrook is the equation's root to rounding") {
  for (int step = 0; step <= 40; ++step) {
    const double reynolds = 4000 * std::pow(1.4, step);
    for (const double roughness : {0.0, 1e-7, 1e-5, 1e-3, 0.05, 0.5}) {
      CHECK(friction_factor(reynolds, roughness) ==
            near(colebrook_by_iteration(reynolds, roughness), 2e-14));
    }
  }
}

TEST_CASE("friction is 64/Re up to Re 2000") {
  for (const double reynolds : {1e-3, 1.0, 1999.0}) {
    CHECK(friction_factor(reynolds, 0.01) == near(64 / reynolds, 1e-14));
  }
}

TEST_CASE("results are the same to the bit on any number of threads") {
  const Network network = long_ladder();
  const Solution one = Solver(network, {1}).solve(), three = Solver(network, {3}).solve();
  REQUIRE(one.converged);
  CHECK(std::ranges::equal(one.nodes, three.nodes, {}, &NodeResult::head, &NodeResult::head));
  CHECK(std::ranges::equal(one.links, three.links, {}, &LinkResult::flow, &LinkResult::flow));
}
