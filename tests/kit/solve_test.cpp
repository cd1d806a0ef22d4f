// Outside plugins in a network.
#include <doctest/doctest.h>

#include <zetaflow/catalogue.hpp>
#include <zetaflow/solver.hpp>

#include "tests/support/program.hpp"
#include "tests/support/test_plugins.hpp"

using namespace zetaflow;
using doctest::Approx;

TEST_CASE("the solver regulates an outside reducing valve") {
  const Catalogue catalogue({test::plugin_folder("reducing_valve")});
  Arguments valve(catalogue.at("acme.reducing_valve"));
  valve.set("diameter", 0.05).set("kvs", 0.02).set("outlet_pressure", 2e5);
  Network network(Fluid{.density = 1000, .viscosity = 1e-3});
  const Index main =
      network.add_node({.id = "main", .boundary = Boundary::total_pressure, .pressure = 6e5});
  const Index user = network.add_node({.id = "user", .demand = 0.01});
  network.add_link({.id = "valve", .from = main, .to = user}, MinorLoss(valve));

  SUBCASE("it holds its setting") {
    const Solution solution = solve(network);
    REQUIRE(solution.converged);
    CHECK(solution.links[0].status == Status::active);
    CHECK(solution.nodes[user].pressure == Approx(2e5));
  }
  SUBCASE("it opens wide, and loses a quarter of a bar at half its Kv") {
    network.set_pressure(main, 2.1e5);
    const Solution solution = solve(network);
    REQUIRE(solution.converged);
    CHECK(solution.links[0].status == Status::open);
    CHECK(solution.nodes[user].pressure == Approx(1.85e5));
  }
  SUBCASE("it shuts against a higher pressure") {
    const Index tank =
        network.add_node({.id = "tank", .boundary = Boundary::total_pressure, .pressure = 3e5});
    network.add_link({.id = "feed", .from = tank, .to = user},
                     MinorLoss(Arguments(catalogue.at("loss")).set("diameter", 0.1).set("k", 1.0)));
    const Solution solution = solve(network);
    REQUIRE(solution.converged);
    CHECK(solution.links[0].status == Status::closed);
    CHECK(solution.links[0].flow == 0);
  }
}

TEST_CASE("solve names a plugin that throws or gives NaN") {
  for (const auto& [fault, reason] :
       {std::pair<std::string, std::string>{"throws", "no data for reverse flow"},
        {"nan", "NaN"}}) {
    test::Workspace workspace;
    // The flow is backwards, at a Reynolds number of 1.4e6.
    const std::string file =
        workspace.write("net.yaml",
                        "nodes: {a: {head: 0 m}, b: {head: 20 m}}\n"
                        "links: {l: {from: a, to: b, diameter: 100 mm, k: 2, type: broken." +
                            fault + "}}");
    const test::Ran ran =
        test::run_zetaflow({"solve", file, "--plugins", test::plugin_folder(fault)});
    CAPTURE(ran.err);
    CHECK(ran.exit == 2);
    CHECK(ran.err.find("plugin 'broken." + fault + "'") != std::string::npos);
    CHECK(ran.err.find(reason) != std::string::npos);
  }
}
