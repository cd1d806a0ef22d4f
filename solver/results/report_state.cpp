#include "solver/results/report_state.hpp"

#include <memory>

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

/// Sizes the list a little at a time, so that each stretch is written while it is in the cache.
template <class Result, class Make>
void generate(std::vector<Result>& results, Index count, Make make) {
  results.clear();
  results.reserve(count);
  for (Index first = 0; first < count; first += 256) {
    const Index end = std::min(count, first + 256);
    results.resize(end);
    Result* const stretch = results.data();
    for (Index i = first; i < end; ++i) stretch[i] = make(i);
  }
}

/// Gives every edge its flow and its law's loss, and returns the losses. Flows that only rounding
/// keeps from zero, or from a bound, are put exactly there.
std::unique_ptr<double[]> report_edges(const PreparedSystem& system,
                                       std::vector<LinkResult>& edges) {
  const Iterate& state = system.newton.state();
  const std::span<const double> flows = state.flows;
  const std::span<const Tangent> tangents = system.laws.tangents();
  auto losses = std::make_unique_for_overwrite<double[]>(tangents.size());
  // However small, a flow that a hair-thin pipe turns into a pressure is real.
  constexpr double least_real_loss = 1e-6;
  std::vector<Index> faint;
  double largest = 0;
  generate(edges, system.circuit.edge_count(), [&, loss_of = losses.get()](Index e) {
    const double flow = system.reduction.flow_of(e, system.load, flows);
    const double loss = loss_of[e] = tangents[e].loss_at(flow);
    raise_to(largest, std::abs(flow));
    if ((std::abs(loss) < least_real_loss) & (flow != 0)) [[unlikely]]
      faint.push_back(Index{e});
    return LinkResult{flow, loss, Status::open};
  });
  const double noise = 0.5 * flow_rounding * largest;
  for (const Index e : faint) {
    if (std::abs(edges[e].flow) <= noise) edges[e].flow = 0;
  }
  for (Index c = 0; c < state.valves.size(); ++c) {
    const Valve& valve = state.valves[c];
    const Index e = system.circuit.controls[c].edge;
    edges[e].pressure_loss = losses[e] = tangents[e].loss;
    double& flow = edges[e].flow;
    const double bounded = std::clamp(flow, valve.least, valve.most);
    if (std::abs(flow - bounded) <= flow_tolerance(largest)) flow = bounded;
    if (!valve.passive && std::abs(flow) <= noise) flow = 0;
  }
  return losses;
}

void report_nodes(const PreparedSystem& system, std::span<const double> potentials,
                  std::span<const LinkResult> edges, std::vector<NodeResult>& nodes) {
  const Circuit& circuit = system.circuit;
  const Digest digest(system.network);
  const double weight = system.network.fluid().specific_weight();
  const auto at_pressure = [=](Index v, double pressure) {
    return NodeResult{digest.elevations[v] + pressure / weight, pressure, digest.demands[v]};
  };
  generate(nodes, static_cast<Index>(digest.demands.size()),
           [=](Index v) { return at_pressure(v, potentials[v] - weight * digest.elevations[v]); });
  for (const Index v : digest.boundaries) {
    if (circuit.fixed[v]) nodes[v] = at_pressure(v, system.network.nodes()[v].pressure);
  }
  for (const Index e : circuit.boundary_links) {
    const auto [from, to] = circuit.ends[e];
    if (circuit.fixed[from]) nodes[from].demand -= edges[e].flow;
    if (circuit.fixed[to]) nodes[to].demand += edges[e].flow;
  }
  for (Index e = circuit.link_count; e < circuit.edge_count(); ++e) {
    nodes[circuit.ends[e].from].demand += edges[e].flow;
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
  // Until the end, the edges of outlets follow the links.
  const std::unique_ptr<double[]> losses = report_edges(system, solution.links);
  std::vector<double>& potentials = witness.potentials;
  system.reduction.unfold_potentials(state.potentials, {losses.get(), circuit.edge_count()},
                                     potentials);
  report_nodes(system, potentials, solution.links, solution.nodes);

  witness.levels = levels_of(system);
  const auto is_blank = [&](Index v) {
    return !witness.levels.empty() && witness.levels[v] != Witness::determined;
  };
  for (Index v = 0; v < solution.nodes.size() && !witness.levels.empty(); ++v) {
    if (is_blank(v)) solution.nodes[v].head = solution.nodes[v].pressure = unknown;
  }

  const auto drop = [&](Index e) {
    const auto [from, to] = circuit.ends[e];
    return is_blank(from) || is_blank(to) ? unknown : potentials[from] - potentials[to];
  };
  for (const Index e : circuit.closed_links) solution.links[e] = {0, drop(e), Status::closed};
  witness.released.clear();
  for (Index c = 0; c < state.valves.size() && !state.valves[c].is_outlet; ++c) {
    const Index e = circuit.controls[c].edge;
    LinkResult& link = solution.links[e];
    link.status = status_of(state.valves[c], circuit.controls[c], link.flow);
    if (link.status != Status::open) link.pressure_loss = drop(e) - system.laws.fitting_losses()[c];
    if (state.valves[c].released) witness.released.push_back(e);
  }
  solution.outlet_flows.resize(system.network.outlets().size());
  for (std::size_t o = 0; o < solution.outlet_flows.size(); ++o) {
    solution.outlet_flows[o] = solution.links[circuit.link_count + o].flow;
  }
  solution.links.resize(circuit.link_count);
}

}  // namespace zetaflow
