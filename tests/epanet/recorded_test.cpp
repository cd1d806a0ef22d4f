// Every expected value here was recorded from EPANET 2.3.5; those of models/ follow each [END].
#include <fmt/core.h>

#include <sstream>
#include <zetaflow/solver.hpp>

#include "tests/epanet/models.hpp"

using namespace zetaflow;
using namespace zetaflow::test;

namespace {

/// EPANET's rounded constants, such as 0.02517 for a minor loss, account for up to 1.2e-4.
void check_recorded(const Network& network, std::string_view text) {
  const Solution solution = solve(network);
  CHECK(solution.converged);
  if (!solution.converged) return;
  std::istringstream recorded{std::string(text.substr(text.find("\nhead ")))};
  std::string what, id;
  double expected = 0;
  std::size_t flows = 0;
  while (recorded >> what >> id >> expected) {
    INFO(what, " ", id);
    if (what == "head") {
      CHECK(std::abs(solution.nodes[network.find_node(id).value()].head - expected) < 0.004);
    } else {
      const double flow = solution.links[network.find_link(id).value()].flow;
      CHECK(std::abs(flow - expected) < 2e-7 + 2e-4 * std::abs(expected));
      ++flows;
    }
  }
  CHECK(flows == network.links().size());
}

}  // namespace

TEST_CASE("each model solves as in EPANET, as it is and as YAML") {
  int models = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(ZETAFLOW_SOURCE_DIR "/tests/epanet/models")) {
    SUBCASE(entry.path().filename().c_str()) {
      const NetworkFile file = read_network_file(entry.path(), components());
      const std::string_view text = file.sources.front()->text();
      check_recorded(file.network, text);
      check_recorded(read_text(yaml_of(file)).network, text);
    }
    ++models;
  }
  CHECK(models > 0);
}

TEST_CASE("every flow and pressure unit") {
  struct Case {
    const char* flow_unit;
    double demand, diameter;
    const char* pressure_unit;
    double setting, upstream_head, downstream_head;
  };
  const Case cases[]{
      {"CFS", 0.7, 5, "PSI", 30, 100.0760, 23.44796},
      {"GPM", 300, 5, "PSI", 30, 104.3658, 23.44796},
      {"MGD", 0.45, 5, "PSI", 30, 100.5940, 23.44796},
      {"IMGD", 0.38, 5, "PSI", 30, 99.2344, 23.44796},
      {"AFD", 1.4, 5, "PSI", 30, 99.2769, 23.44796},
      {"LPS", 20, 150, "PSI", 30, 422.4167, 23.44796},
      {"LPS", 20, 150, "KPA", 200, 422.4167, 22.67146},
      {"LPS", 20, 150, "BAR", 2, 422.4167, 22.67212},
      {"LPS", 20, 150, "METERS", 21, 422.4167, 21.00000},
      {"LPS", 20, 150, "FEET", 70, 422.4167, 21.33600},
      {"LPM", 1200, 150, "PSI", 30, 422.4150, 23.44796},
      {"MLD", 1.7, 150, "PSI", 30, 424.7295, 23.44796},
      {"CMH", 72, 150, "PSI", 30, 422.4150, 23.44796},
      {"CMD", 1700, 150, "PSI", 30, 424.7295, 23.44796},
      {"CMS", 0.02, 150, "PSI", 30, 422.4167, 23.44796},
      {"SI", 20, 150, "PSI", 30, 422.4167, 23.44796},
  };
  for (const Case& c : cases) {
    INFO(std::string(c.flow_unit), " ", std::string(c.pressure_unit));
    const NetworkFile file = read_text(fmt::format(
        "[JUNCTIONS]\nA 0\nB 0 {}\n[RESERVOIRS]\nR 500\n[PIPES]\n1 R A 5000 {} 100\n[VALVES]\n"
        "2 A B 100 PRV {}\n[OPTIONS]\nUnits {}\nPressure {}\nSpecific Gravity 0.9\n",
        c.demand, c.diameter, c.setting, c.flow_unit, c.pressure_unit));
    for (const Network& network : {file.network, read_text(yaml_of(file)).network}) {
      const Solution solution = solve(network);
      CHECK(std::abs(solution.nodes[0].head - c.upstream_head) < 0.002);
      CHECK(std::abs(solution.nodes[1].head - c.downstream_head) < 1e-5);
    }
  }
}
