#include "solver/results/explain.hpp"

#include "solver/results/link_limits.hpp"
#include "solver/results/wording.hpp"

namespace zetaflow {
namespace {

/// More changes of mode than this are hunting, not finding the way.
constexpr int restless = 6;

std::string missed_setting(const Network& network, const Solution& solution, Index link,
                           bool released) {
  const LinkLimits limits(network, link);
  const bool by_flow = limits.regulates == Regulates::flow;
  const Index node = limits.watched(network.links()[link]);
  const double actual = by_flow ? solution.links[link].flow : solution.nodes[node].pressure;
  const double miss = actual - limits.setting;
  if (!(std::abs(miss) > (by_flow ? 1e-7 * limits.setting + 1e-15 : 0.01))) return "";
  const auto text = by_flow ? flow_text : pressure_text;
  const std::string what =
      by_flow ? "the flow" : fmt::format("the pressure at node '{}'", network.nodes()[node].id);
  const char* const why = released ? "it is the only way for a fixed flow, so it stays open"
                          : solution.links[link].status == Status::closed ? "it is shut"
                                                                          : "it is wide open";
  return fmt::format("{} is {}, {} {} the setting of {}: {}", what, text(actual),
                     text(std::abs(miss)), miss > 0 ? "above" : "below", text(limits.setting), why);
}

std::vector<Index> restless_links(const PreparedSystem& system) {
  const std::span<const int> changes = system.newton.active_set().changes();
  std::vector<Index> links;
  for (Index c = 0; c < changes.size(); ++c) {
    const Index edge = system.circuit.controls[c].edge;
    if (changes[c] > restless && edge < system.circuit.link_count) links.push_back(edge);
  }
  return links;
}

/// Links whose flow is a thousand times what their size suggests.
std::vector<Index> runaway_links(const PreparedSystem& system, const Solution& solution) {
  std::vector<Index> links;
  for (Index e = 0; e < solution.links.size(); ++e) {
    if (!system.network.links()[e].closed &&
        std::abs(solution.links[e].flow) > 1e3 * system.circuit.typical_flows[e]) {
      links.push_back(e);
    }
  }
  return links;
}

}  // namespace

void explain_regulators(const PreparedSystem& system, const Witness& witness, Solution& solution) {
  const Network& network = system.network;
  for (const Control& control : system.circuit.controls) {
    const Index link = control.edge;
    if (control.regulates == Regulates::nothing || control.least == control.most ||
        solution.links[link].status == Status::active) {
      continue;
    }
    std::string message =
        missed_setting(network, solution, link, std::ranges::count(witness.released, link) > 0);
    if (message.empty()) continue;
    solution.diagnostics.push_back({Severity::warning, "setpoint_missed", ElementKind::link,
                                    network.links()[link].id, std::move(message)});
  }
}

void explain_failure(const PreparedSystem& system, const Verdict& verdict, Solution& solution) {
  const Network& network = system.network;
  Diagnostic failure{Severity::error, "not_converged", ElementKind::none, "",
                     fmt::format("no solution after {} iterations", solution.iterations)};
  if (const std::vector<Index> links = runaway_links(system, solution); !links.empty()) {
    failure.message += fmt::format("; nothing limits the flow in {}, so add the losses on that way",
                                   name_list("link", network.links(), links));
  }
  for (const Fault& fault : verdict.faults) {
    const bool is_node = fault.kind == ElementKind::node;
    const std::string& id =
        is_node ? network.nodes()[fault.element].id : network.links()[fault.element].id;
    if (failure.element.empty()) {
      failure.kind = fault.kind;
      failure.element = id;
    }
    failure.message += fmt::format("; {} '{}': {} ({:.3g} {})", is_node ? "node" : "link", id,
                                   fault.what, fault.miss, fault.unit);
  }
  if (const std::vector<Index> links = restless_links(system); !links.empty()) {
    failure.message += "; the state kept changing in " + name_list("link", network.links(), links);
  }
  solution.diagnostics = {std::move(failure)};
  blank_out(solution);
}

void blank_out(Solution& solution) {
  solution.converged = false;
  std::ranges::fill(solution.nodes, NodeResult{});
  for (LinkResult& link : solution.links) link.flow = link.pressure_loss = unknown;
  std::ranges::fill(solution.outlet_flows, unknown);
}

}  // namespace zetaflow
