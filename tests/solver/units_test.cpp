#include <zetaflow/read.hpp>

#include "tests/solver/workshop.hpp"
#include "tests/support/program.hpp"

using namespace zetaflow;
using namespace zetaflow::workshop;

// The same plant twice, converted by the units' definitions.
TEST_CASE("results do not depend on the units of the file") {
  test::Workspace folder;
  const auto solved = [&](const std::string& text) {
    return solve(read_network(folder.write("plant.yaml", text), Catalogue()));
  };
  const Solution us = solved(R"(
fluid: {name: water, temperature: 140 degF}
nodes: {sump: {head: 10 ft}, a: {}, b: {elevation: 20 ft}, c: {elevation: 30 ft, nozzle: {flow: 100 gpm, pressure: 10 psi}}}
links:
  pump: {from: sump, to: a, type: pump, curve: [[200 gpm, 150 ft]]}
  valve: {from: a, to: b, type: pressure_reducing_valve, diameter: 3 in, k: 2, setting: 30 psig}
  pipe: {from: b, to: c, type: pipe, length: 500 ft, diameter: 3 in, roughness: 0.002 in})");
  const Solution si = solved(R"(
fluid: {name: water, temperature: 60 degC}
nodes: {sump: {head: 3.048 m}, a: {}, b: {elevation: 6.096 m}, c: {elevation: 9.144 m, nozzle: {flow: 378.5411784 L/min, pressure: 0.6894757293168 bar}}}
links:
  pump: {from: sump, to: a, type: pump, curve: [[45.424941408 m3/h, 45.72 m]]}
  valve: {from: a, to: b, type: pressure_reducing_valve, diameter: 76.2 mm, k: 2, setting: 3.0816771879505 bara}
  pipe: {from: b, to: c, type: pipe, length: 152.4 m, diameter: 76.2 mm, roughness: 0.0508 mm})");
  REQUIRE(us.links[1].status == Status::active);
  CHECK(si.links[2].flow == near(us.links[2].flow, 1e-10));
  for (std::size_t v = 0; v < us.nodes.size(); ++v)
    CHECK(si.nodes[v].head == near(us.nodes[v].head, 1e-10));
}
