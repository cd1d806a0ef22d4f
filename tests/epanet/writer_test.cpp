#include <zetaflow/fluids.hpp>
#include <zetaflow/solver.hpp>

#include "tests/epanet/models.hpp"

using namespace zetaflow;
using namespace zetaflow::test;

namespace {

void check_same_answer(const Network& original, const Network& copy) {
  const Solution expected = solve(original), got = solve(copy);
  CHECK(got.converged == expected.converged);
  REQUIRE(got.links.size() == expected.links.size());
  REQUIRE(got.nodes.size() == expected.nodes.size());
  if (!expected.converged) return;
  for (std::size_t i = 0; i < got.links.size(); ++i) {
    CHECK(std::abs(got.links[i].flow - expected.links[i].flow) < 1e-8);
  }
  for (std::size_t i = 0; i < got.nodes.size(); ++i) {
    CHECK(std::isnan(got.nodes[i].pressure) == std::isnan(expected.nodes[i].pressure));
    CHECK_FALSE(std::abs(got.nodes[i].pressure - expected.nodes[i].pressure) > 0.1);
  }
}

}  // namespace

TEST_CASE("a model is written with the numbers and units that it was typed in") {
  const std::string yaml = yaml_of(read_text(
      "[JUNCTIONS]\n10 710 150\nJ 700\n[TANKS]\nT 850 120 100 150 50\n[PIPES]\nP T 10 5280 14 100 "
      "CV\n[VALVES]\nV 10 J 6 PRV 42.5\n[COORDINATES]\nJ 20 70.5\n"));
  INFO(yaml);
  for (const char* line :
       {"gravity: 32.2 ft/s2\n", "  \"10\": {elevation: 710 ft, demand: 150 gpm}\n",
        "  J: {elevation: 700 ft, position: [20, 70.5]}\n",
        "  T: {elevation: 850 ft, head: 970 ft}\n",
        "  P: {from: T, to: \"10\", type: pipe, length: 5280 ft, diameter: 14 in, ",
        "diameter: 14 in, hazen_williams: 100, one_way: forward}\n",
        "type: pressure_reducing_valve, diameter: 6 in, setting: 42.5 psi}\n"}) {
    CHECK(contains(yaml, line));
  }
}

TEST_CASE("every sample network solves to the same answer when written and read again") {
  int networks = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(ZETAFLOW_SOURCE_DIR "/networks")) {
    if (entry.path().extension() != ".yaml") continue;
    INFO(entry.path().string());
    NetworkFile file = read_network_file(entry.path(), components());
    check_same_answer(file.network, read_text(yaml_of(file)).network);
    file.units = DisplayUnits::us();
    check_same_answer(file.network, read_text(yaml_of(file)).network);
    ++networks;
  }
  CHECK(networks > 20);
}

TEST_CASE("ids and titles come back as they were") {
  const std::string ids[]{"no", "null", "~",      "<<",   "010", "a: b", "a #b", "[x]",  "\"q\\",
                          "*a", "- a",  "tab\tx", "a\nb", "é",   " a ",  "\x1b", "[END]"};
  NetworkFile file{Network(water())};
  file.network.title = "[TITLE]\n# \"x\"";
  file.notes = {"two\nlines"};
  const MinorLoss law(Arguments(components().at("loss")).set("diameter", 0.1).set("k", 1.0));
  file.network.add_node({.id = "source", .boundary = Boundary::total_pressure});
  for (const std::string& id : ids)
    file.network.add_link({id, 0, file.network.add_node({id})}, law);
  const Network copy = read_text(yaml_of(file)).network;
  CHECK(copy.title == file.network.title);
  for (const std::string& id : ids)
    CHECK(copy.links()[copy.find_link(id).value()].to == copy.find_node(id));
}

TEST_CASE("an outlet that YAML has no keys for is refused") {
  NetworkFile file{Network(water())};
  file.network.add_node({"a"});
  file.network.add_outlet({.flow = 1, .pressure = 2e5, .threshold = 1e5});
  CHECK_THROWS_AS(yaml_of(file), InputError);
}
