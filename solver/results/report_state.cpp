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

/// By edge, for the flows as the iteration left them.
std::vector<double> edge_losses(const PreparedSystem& system, std::span<const double> flows) {
  const std::span<const Tangent> tangents = system.laws.tangents();
  std::vector<double> losses(flows.size());
  for (std::size_t e = 0; e < flows.size(); ++e) losses[e] = tangents[e].loss_at(flows[e]);
  for (const Control& control : system.circuit.controls)
    losses[control.edge] = tangents[control.edge].loss;
  return losses;
}

/// Puts flows that only rounding keeps from zero, or from a bound, exactly there.
void tidy(const PreparedSystem& system, std::span<const double> losses, std::span<double> flows) {
  const double largest = largest_magnitude(flows);
  const double noise = 0.5 * flow_rounding * largest;
  for (std::size_t e = 0; e < flows.size(); ++e) {
    // However small, a flow that a hair-thin pipe turns into a pressure is real.
    flows[e] = std::abs(flows[e]) <= noise && std::abs(losses[e]) < 1e-6 ? 0 : flows[e];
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
  const Digest digest(system.network);
  const double weight = system.network.fluid().specific_weight();
  const auto at_pressure = [&](std::size_t v, double pressure) {
    return NodeResult{digest.elevations[v] + pressure / weight, pressure, digest.demands[v]};
  };
  solution.nodes.resize(digest.demands.size());
  for (std::size_t v = 0; v < digest.demands.size(); ++v) {
    solution.nodes[v] = at_pressure(v, potentials[v] - weight * digest.elevations[v]);
  }
  for (const Index v : digest.boundaries) {
    if (circuit.fixed[v]) solution.nodes[v] = at_pressure(v, system.network.nodes()[v].pressure);
  }
  for (const Index e : circuit.boundary_links) {
    const auto [from, to] = circuit.ends[e];
    if (circuit.fixed[from]) solution.nodes[from].demand -= flows[e];
    if (circuit.fixed[to]) solution.nodes[to].demand += flows[e];
  }
  for (Index e = circuit.link_count; e < circuit.edge_count(); ++e) {
    solution.nodes[circuit.ends[e].from].demand += flows[e];
  }
}

Status status_of(const Valve& valve, const Control& control, double flow) {
  if (valve.mode == Mode::open) return Status::open;
  if (valve.mode == Mode::holding) return Status::active;
  const bool limits = control.regulates == Regulates::flow && valve.mode == Mode::at_most;
  return flow != 0 || (limits && control.most > 0) ? Status::active : Status::closed;
}

}  // namespace

void report_state(const PreparedSystem& system, Witness& witness, Solution& solution) {
  const Circuit& circuit = system.circuit;
  const Iterate& state = system.newton.state();
  std::vector<double> flows, potentials;
  system.reduction.unfold_flows(system.load, state.flows, flows);
  const std::vector<double> losses = edge_losses(system, flows);
  system.reduction.unfold_potentials(state.potentials, losses, potentials);
  tidy(system, losses, flows);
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
  solution.links.resize(circuit.link_count);
  for (Index e = 0; e < circuit.link_count; ++e)
    solution.links[e] = {flows[e], losses[e], Status::open};
  for (const Index e : circuit.closed_links) solution.links[e] = {0, drop(e), Status::closed};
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
