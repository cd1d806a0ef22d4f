#include <algorithm>

#include "solver/studies/sweep.hpp"

namespace zetaflow::studies {
namespace {

/// Beyond this, a table grows too wide to read.
constexpr std::size_t most_pumps = 6;

bool is_pump(const Part& part) { return part.law.component().category == "pump"; }

}  // namespace

std::vector<SweepColumn> overview_columns(const Network& network) {
  SweepColumn pressure{"lowest_pressure", {}, SweepColumn::Take::lowest};
  SweepColumn velocity{"highest_velocity", {}, SweepColumn::Take::highest};
  SweepColumn outflow{"total_outflow", {}, SweepColumn::Take::outflow};
  for (Index i = 0; i < network.nodes().size(); ++i) {
    outflow.readings.push_back({Reading::Kind::demand, i});
    if (network.nodes()[i].boundary != Boundary::none) continue;
    pressure.readings.push_back({Reading::Kind::pressure, i});
  }
  std::vector<SweepColumn> pumps;
  for (Index i = 0; i < network.links().size(); ++i) {
    if (auto reading = link_reading(network, i, whole_link, "velocity")) {
      velocity.readings.push_back(std::move(*reading));
    }
    if (std::ranges::none_of(network.parts(i), is_pump)) continue;
    pumps.push_back({network.links()[i].id + ".flow", {{Reading::Kind::flow, i}}});
  }
  std::vector columns{std::move(pressure), std::move(velocity), std::move(outflow)};
  std::erase_if(columns, [](const SweepColumn& column) { return column.readings.empty(); });
  if (pumps.size() <= most_pumps) std::ranges::move(pumps, std::back_inserter(columns));
  return columns;
}

Sweep failure_sweep(const Network& network, std::vector<SweepColumn> columns) {
  const auto make_case = [](std::size_t number) {
    return SweepCase{.name = std::to_string(number),
                     .closures = {{static_cast<Index>(number), true}}};
  };
  return {{{"", network}}, network.links().size(), make_case, std::move(columns)};
}

}  // namespace zetaflow::studies
