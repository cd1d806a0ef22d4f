#include "solver/results/report_state.hpp"

#include "solver/tolerance.hpp"

namespace zetaflow {
namespace {

std::vector<std::uint8_t> levels_of(const PreparedSystem& system) {
  const ActiveSet& active = system.newton.active_set();
  if (active.zones().all().empty() && std::ranges::count(active.trapped(), true) == 0) return {};
  std::vector<std::uint8_t> levels(system.reduction.core().vertex_count(), Witness::determined);
  for (Index v = 0; v < levels.size(); ++v) {
    if (!active.trapped().empty() && active.trapped()[v]) levels[v] = Witness::trapped;
    if (active.zones().of(v) != no_index) levels[v] = Witness::floating;
  }
  return system.reduction.unfold_marks(levels);
}

/// Puts flows that only rounding keeps from zero, or from a bound, exactly there.
void tidy(const PreparedSystem& system, std::span<const double> losses,
          std::vector<double>& flows) {
  double largest = 0;
  for (const double flow : flows) raise_to(largest, std::abs(flow));
  const double noise = 0.5 * flow_rounding * largest;
  for (std::size_t e = 0; e < flows.size(); ++e) {
    // However small, a flow that a hair-thin pipe turns into a pressure is real.
    if (std::abs(flows[e]) <= noise && std::abs(losses[e]) < 1e-6) flows[e] = 0;
  }
  const std::span<const Valve> valves = system.newton.state().valves;
  for (Index c = 0; c < valves.size(); ++c) {
    double& flow = flows[system.circuit.controls[c].edge];
    const double bounded = std::clamp(flow, valves[c].least, valves[c].most);
    if (std::abs(flow - bounded) <= flow_tolerance(largest)) flow = bounded;
    if (!valves[c].passive && std::abs(flow) <= noise) flow = 0;
  }
}

void report_nodes(const PreparedSystem& system, std::span<const double> potentials,
                  std::span<const double> flows, Solution& solution) {
  const Circuit& circuit = system.circuit;
  const std::span<const Node> nodes = system.network.nodes();
  const double weight = system.network.fluid().specific_weight();
  solution.nodes.clear();
  solution.nodes.reserve(nodes.size());
  for (Index v = 0; v < nodes.size(); ++v) {
    const double pressure =
        circuit.fixed[v] ? nodes[v].pressure : potentials[v] - weight * nodes[v].elevation;
    solution.nodes.push_back({nodes[v].elevation + pressure / weight, pressure, nodes[v].demand});
  }
  for (Index e = 0; e < circuit.edge_count(); ++e) {
    const auto [from, to] = circuit.ends[e];
    if (e >= circuit.link_count) {
      solution.nodes[from].demand += flows[e];
      continue;
    }
    if (circuit.fixed[from]) solution.nodes[from].demand -= flows[e];
    if (circuit.fixed[to]) solution.nodes[to].demand += flows[e];
  }
}

Status status_of(const Valve& valve, const Control& control, double flow) {
  if (valve.mode == Mode::open) return Status::open;
  if (valve.mode == Mode::holding) return Status::active;
  const bool limits = control.regulates == Regulates::flow && valve.mode == Mode::at_most;
  return flow != 0 || (limits && control.most > 0) ? Status::active : Status::closed;
}

}  // namespace

void report_state(const PreparedSystem& system, std::span<const double> edge_losses,
                  Witness& witness, Solution& solution) {
  const Circuit& circuit = system.circuit;
  const Iterate& state = system.newton.state();
  std::vector<double> flows, potentials;
  system.reduction.unfold_flows(system.load, state.flows, flows);
  system.reduction.unfold_potentials(state.potentials, edge_losses, potentials);
  tidy(system, edge_losses, flows);
  report_nodes(system, potentials, flows, solution);

  witness.levels = levels_of(system);
  if (!witness.levels.empty()) witness.potentials = potentials;
  for (Index v = 0; v < solution.nodes.size() && !witness.levels.empty(); ++v) {
    if (witness.levels[v] == Witness::determined) continue;
    potentials[v] = solution.nodes[v].head = solution.nodes[v].pressure = unknown;
  }

  const auto drop = [&](Index e) {
    return potentials[circuit.ends[e].from] - potentials[circuit.ends[e].to];
  };
  solution.links.clear();
  solution.links.reserve(circuit.link_count);
  for (Index e = 0; e < circuit.link_count; ++e) {
    solution.links.push_back(circuit.roles[e] == Role::closed
                                 ? LinkResult{0, drop(e), Status::closed}
                                 : LinkResult{flows[e], edge_losses[e], Status::open});
  }
  witness.released.clear();
  for (Index c = 0; c < state.valves.size() && !state.valves[c].is_outlet; ++c) {
    const Index e = circuit.controls[c].edge;
    LinkResult& link = solution.links[e];
    link.status = status_of(state.valves[c], circuit.controls[c], link.flow);
    if (link.status != Status::open) link.pressure_loss = drop(e) - system.laws.fitting_losses()[c];
    if (state.valves[c].released) witness.released.push_back(e);
  }
  const auto outlets = flows.begin() + circuit.link_count;
  solution.outlet_flows.assign(outlets, outlets + std::ssize(system.network.outlets()));
}

}  // namespace zetaflow
