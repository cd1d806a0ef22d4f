#include <cmath>
#include <zetaflow/fluids.hpp>

#include "tests/formats/reading.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

TEST_CASE("sections come in any order, and ids are text") {
  const NetworkFile file = read_yaml(R"(
links:
  010: {from: no, to: null, type: loss, k: 2, diameter: 80, status: Closed, one_way: backward, vertices: [[1, 2]]}
nodes:
  no: {head: 9}
  null: {position: [3, 4]}
  1.0:
units: {length: ft, diameter: mm}
title: 2024
)");
  CHECK(file.network.title == "2024");
  CHECK(file.network.find_node("1.0") == 2);
  CHECK(file.network.nodes()[0].elevation == about(9 * 0.3048));
  const Link& link = file.network.links()[0];
  CHECK((link.id == "010" && link.to == 1 && link.closed && link.allowed == Direction::backward));
  CHECK(parameter(file, 0, 0, "diameter") == about(0.08));
  CHECK(file.drawing.positions.size() == 3);
  CHECK(file.drawing.positions[1].y == 4);
  CHECK(std::isnan(file.drawing.positions[2].x));
  CHECK(file.drawing.vertices.at(0)[0].y == 2);
  CHECK(file.units[Dimension::head].symbol == "ft");
}

TEST_CASE("boundaries") {
  const auto node = [](const char* keys) { return read_yaml(node_with(keys)).network.nodes()[0]; };
  CHECK(node("head: 9 m").pressure == 0);
  CHECK(node("head: 9 m, elevation: 2 m").pressure == about(70000));
  CHECK(node("pressure: 2 bara").pressure == about(2e5 - 101325));
  CHECK(node("static_pressure: 1 bar").boundary == Boundary::static_pressure);
  CHECK(node("free_discharge: true").boundary == Boundary::free_discharge);
  CHECK(node("free_discharge: false").boundary == Boundary::none);
  CHECK(node("demand: -2 kg/s").demand == about(-0.002));
  CHECK(only_problem(node_with("head: 9 m, pressure: 1 bar")) ==
        Contains("both 'head' and 'pressure'"));
  CHECK(only_problem(node_with("head: 9 m, demand: 1 L/s")) ==
        Contains("both a given pressure and a demand"));
  CHECK(only_problem(node_with("head: 1 bar")) == Contains("not of head"));
  CHECK(only_problem(node_with("demand: ")) == Contains("'demand' has no value"));
}

TEST_CASE("outflows that depend on pressure") {
  const Network network =
      read_yaml(node_with("demand: 2 L/s, pressure_dependent: {minimum: 1 bar, required: 3 bar}, "
                          "nozzle: [{flow: 1 L/s, pressure: 1 bar}, "
                          "{flow: 3 L/s, pressure: 2 bar, exponent: 1.5, backflow: true}]"))
          .network;
  REQUIRE(network.outlets().size() == 3);
  CHECK(network.nodes()[0].demand == 0);
  const std::span<const Outlet> out = network.outlets();
  CHECK(
      (out[0].capped && out[0].flow == 0.002 && out[0].threshold == 1e5 && out[0].pressure == 3e5));
  CHECK((!out[1].capped && !out[1].backflow && out[1].exponent == 0.5));
  CHECK((out[2].backflow && out[2].exponent == 1.5));
}

TEST_CASE("fluids") {
  const auto with = [](const std::string& fluid) {
    return "nodes: {a: }\nambient_pressure: 0.9 bar\nfluid: " + fluid;
  };
  const auto fluid = [&](const std::string& keys) { return read_yaml(with(keys)).network.fluid(); };
  CHECK(read_yaml("nodes: {a: }").fluid_name == "water at 20 °C");
  CHECK(fluid("{temperature: 120 degC, pressure: 4.1 bar}").density ==
        about(water(393.15, 5e5).density));
  CHECK(fluid("sea water").density == sea_water(0.035, 293.15).density);
  CHECK(fluid("{name: propylene_glycol, concentration: 30 %}").density ==
        about(propylene_glycol(0.3, 293.15).density));
  const Fluid oil = fluid(
      "{name: diesel, density: 850 kg/m3, kinematic_viscosity: 4 cSt, vapour_pressure: 1 kPa}");
  CHECK(oil.viscosity == about(0.0034));
  CHECK(oil.vapour_pressure == 1000);
  CHECK(only_problem(with("{density: 850 kg/m3}")) == Contains("needs 'viscosity'"));
  CHECK(only_problem(with("{name: ethylene_glycol}")) == Contains("needs 'concentration'"));
  CHECK(only_problem(with("{name: watter, temperature: 5 degC}")) ==
        Contains("did you mean 'water'"));
  CHECK(only_problem(with("{density: 1 kg/L, viscosity: 1 cP, temperature: 5 degC}")) ==
        Contains("no effect"));
}

TEST_CASE("bare numbers take only the units that are safe") {
  const std::string pipe = link_with("type: pipe, length: 10, diameter: 2, roughness: 0.05");
  CHECK(parameter(read_yaml(pipe + "units: SI"), 0, 0, "diameter") == 2);
  CHECK(parameter(read_yaml(pipe + "units: {length: m, diameter: mm}"), 0, 0, "roughness") ==
        about(5e-5));
  CHECK(only_problem(pipe + "units: US") == Contains("set 'roughness' under 'units'"));
  CHECK(only_problem(pipe + "units: {length: m, roughness: mm}") ==
        Contains("set 'diameter' under"));
  CHECK(only_problem(pipe + "units: {length: bar, diameter: mm}") == Contains("not of length"));
  CHECK(read_yaml(node_with("demand: 3") + "units: {flow: kg/s}").network.nodes()[0].demand ==
        about(0.003));
  const NetworkFile rated = read_yaml(
      link_with("type: equipment, rated_flow: 1 L/s, rated_loss: 2") + "units: {pressure: bara}");
  CHECK(parameter(rated, 0, 0, "rated_loss") == 2e5);
}

TEST_CASE("parts inherit their bore") {
  const NetworkFile file = read_yaml(link_with(R"(size: DN80, schedule: 40, parts: [
    {type: pipe, length: 1 m, material: steel},
    {type: idelchik.rounded_orifice, orifice_diameter: 20 mm, outlet_size: DN50, radius: 1 mm},
    {type: loss, k: 1, count: 3, name: bends}, {type: loss, k: 1, diameter: 30 mm}])"));
  const std::span<const Part> parts = file.network.parts(0);
  CHECK(parameter(file, 0, 0, "roughness") == 45e-6);
  CHECK(parameter(file, 0, 1, "diameter") == 77.92e-3);
  CHECK(parameter(file, 0, 2, "diameter") == 52.48e-3);
  CHECK((parts[2].inherits_bore && parts[2].count == 3 && parts[2].name == "bends"));
  CHECK_FALSE(parts[3].inherits_bore);
  const std::string pump = "parts: [{type: pump, fixed_head: 1 bar}, {type: loss, k: 1";
  CHECK(std::isnan(parameter(read_yaml(link_with(pump + ", diameter: 1 in}]")), 0, 0, "diameter")));
  CHECK(only_problem(link_with(pump + "}]")) == Contains("this loss needs 'diameter'"));
}

TEST_CASE("a tee takes its bores from its links, and a switch its units from the part") {
  const std::string text = R"(
definitions: [&loss {type: loss, k: 1, diameter: 80 mm}]
nodes: {a: , b: , c: , t: {tee: {type: crane.tee, branch: r, run: [q, p]}}}
links:
  p: {<<: *loss, from: a, to: t}
  q: {<<: *loss, from: t, to: b}
  r: {from: t, to: c, type: flow_control_valve, diameter: 50 mm, k: 1, setting: 1 L/s}
)";
  const Network network =
      read_yaml(text + "switches: [{node: c, below: 1 bar, link: r, set: {setting: 2 L/s}}]")
          .network;
  CHECK(network.fittings()[0].links == std::vector<Index>{1, 0, 2});
  CHECK(network.fittings()[0].law.parameter("diameter") == 0.08);
  CHECK(network.fittings()[0].law.parameter("branch_diameter") == 0.05);
  const PressureSwitch& made = network.switches()[0];
  CHECK((made.node == 2 && !made.above && made.pressure == 1e5 && !made.closed));
  CHECK(made.parameters[0].second == 0.002);
  CHECK(only_problem(text + "switches: [{node: c, above: 1 bar, link: p, set: {speed: 1}}]") ==
        Contains("named 'speed'"));
}

TEST_CASE("each mistake is reported once, where it is") {
  const std::string loss = "type: loss, k: 1, diameter: 80 mm";
  CHECK(only_problem(link_with("type: loss, k: 1, diamter: 80 mm")) ==
        Contains("3:41: unknown key 'diamter' for this loss; did you mean 'diameter'?"));
  CHECK(only_problem(link_with("type: los, k: 1")) == Contains("did you mean 'loss'"));
  CHECK(only_problem(link_with("type: loss, k:1, diameter: 80 mm")) ==
        Contains("space after the colon"));
  CHECK(only_problem(link_with("type: loss, k: .nan, diameter: 80 mm")) ==
        Contains("3:38: '.nan' is not a number"));
  CHECK(only_problem(link_with("type: loss, k: -1, diameter: 80 mm")) ==
        Contains("3:38: 'k' cannot be -1"));
  CHECK(only_problem(link_with("type: loss, k: 1, diameter: 80,5 mm")) ==
        Contains("splits '80,5 mm'"));
  CHECK(only_problem(link_with("type: pump, curve: [[1,5 L/s, 9 m]]")) ==
        Contains("splits a number"));
  CHECK(only_problem(link_with("diameter: 80, parts: [{type: loss, k: 1}, {type: loss, k: 2}]")) ==
        Contains("no unit"));
  CHECK(only_problem(link_with(loss + ", size: DN80, schedule: 40")) ==
        Contains("both 'size' and 'diameter'"));
  CHECK(only_problem(link_with(loss + ", count: 1.5")) == Contains("whole number"));
  CHECK(only_problem(link_with("type: crane.tee")) == Contains("under 'tee'"));
  CHECK(only_problem(link_with("parts: []")) == Contains("has no parts"));
  CHECK(only_problem(link_with("type: miller.thick_grid, diameter: 10 mm, hole_diameter: 20 mm, "
                               "holes: 2, thickness: 1 mm")) == Contains("miller.thick_grid: "));
  CHECK(only_problem("nodes: {tank: }\nlinks: {p: {from: tank, to: tnak, " + loss + "}}") ==
        Contains("2:29: unknown node 'tnak'; did you mean 'tank'?"));
  CHECK(only_problem("node: {a: }") == Contains("did you mean 'nodes'"));
  CHECK(only_problem("# nothing\n") == Contains("empty"));
  CHECK(only_problem("id,head\na,9 m\n") == Contains("under 'tables'"));
  CHECK(only_problem("format: 2\nwidgets: 1") == Contains("reads format 1"));
}

TEST_CASE("all the problems of a file come at once") {
  const std::string text =
      "colour: red\n" + link_with("type: pipe, length: 3 bar, diameter: 80, roughness: 1 mm") +
      "  q: {from: a, to: c, type: loss}\n  q: {}\nfluid: {temperature: -5 degC}\n";
  std::vector<std::size_t> lines;
  for (const Problem& problem : problems_of([&] { read_yaml(text); }))
    lines.push_back(problem.line);
  CHECK(lines == std::vector<std::size_t>{1, 4, 4, 5, 5, 5, 6, 7});
}
