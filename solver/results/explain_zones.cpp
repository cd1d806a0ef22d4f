#include <map>

#include "solver/results/explain.hpp"
#include "solver/results/wording.hpp"

namespace zetaflow {
namespace {

/// Nodes without a pressure that open links join.
struct Island {
  std::vector<Index> nodes, demanding;
  std::vector<Index> inner, shut, fixed_flows;  ///< Links: within it, and two kinds on its edge.
  double net_demand = 0, gross_demand = 0;
  bool circulates = false;
};

std::map<Index, Island> find_islands(const Network& network, const Solution& solution) {
  const std::span<const Link> links = network.links();
  const auto is_blank = [&](Index v) { return std::isnan(solution.nodes[v].head); };
  std::vector<Arc> arcs;
  for (Index e = 0; e < links.size(); ++e) {
    if (is_blank(links[e].from) && is_blank(links[e].to) &&
        solution.links[e].status == Status::open) {
      arcs.emplace_back(links[e].from, links[e].to);
    }
  }
  const auto count = static_cast<Index>(solution.nodes.size());
  const std::vector<Index> group = connected_components(count, arcs);
  // Keyed by first node, so that they come in the file's order.
  std::map<Index, Island> islands;
  std::vector<Index> first(count, no_index);
  for (Index v = 0; v < count; ++v) {
    if (!is_blank(v)) continue;
    first[group[v]] = std::min(first[group[v]], v);
    Island& island = islands[first[group[v]]];
    const double demand = network.nodes()[v].demand;
    island.nodes.push_back(v);
    if (demand != 0) island.demanding.push_back(v);
    island.net_demand += demand;
    island.gross_demand += std::abs(demand);
  }
  for (Index e = 0; e < links.size(); ++e) {
    const double flow = solution.links[e].flow;
    for (const Index end : {links[e].from, links[e].to}) {
      if (!is_blank(end)) continue;
      Island& island = islands[first[group[end]]];
      if (group[links[e].from] == group[links[e].to]) {
        island.inner.push_back(e);
        island.circulates |= std::abs(flow) > 1e-12 && flow * solution.links[e].pressure_loss < 0;
        break;
      }
      (flow == 0 ? island.shut : island.fixed_flows).push_back(e);
      island.net_demand += end == links[e].from ? flow : -flow;
      island.gross_demand += std::abs(flow);
    }
  }
  return islands;
}

std::string shut_in_by(const Network& network, const Island& island) {
  std::string text;
  if (!island.shut.empty()) {
    text = fmt::format("{} {} shut", name_list("link", network.links(), island.shut),
                       island.shut.size() == 1 ? "is" : "are");
  }
  if (!island.fixed_flows.empty()) {
    text += fmt::format("{}the flow in {} is fixed", text.empty() ? "" : " and ",
                        name_list("link", network.links(), island.fixed_flows));
  }
  return text.empty() ? "no link leads from there to a given pressure" : text;
}

Diagnostic diagnose(const Network& network, const Island& island, bool any_reference) {
  const std::string nodes = name_list("node", network.nodes(), island.nodes);
  const std::string cause = shut_in_by(network, island);
  Diagnostic found{Severity::error, "no_pressure_reference", ElementKind::node,
                   network.nodes()[island.nodes.front()].id, ""};
  if (any_reference && std::abs(island.net_demand) > 1e-9 * island.gross_demand) {
    const std::span<const Index> blamed =
        island.demanding.empty() ? island.nodes : island.demanding;
    found.code = "demand_cut_off";
    found.element = network.nodes()[blamed.front()].id;
    found.message = fmt::format(
        "{} {} at {}: {}; open a way, or remove the demand", flow_text(std::abs(island.net_demand)),
        island.net_demand > 0 ? "of demand cannot be supplied" : "of inflow cannot get away",
        name_list("node", network.nodes(), blamed), cause);
  } else if (island.gross_demand > 0 || island.circulates || !any_reference) {
    found.message = fmt::format(
        "nothing sets the pressure at {}: {}; give one node a head or a pressure, as an expansion "
        "tank does",
        nodes, cause);
  } else {
    found.severity = Severity::warning;
    found.code = "isolated";
    found.message = fmt::format("there is no flow and no known pressure at {}: {}", nodes, cause);
  }
  return found;
}

}  // namespace

void explain_zones(const Network& network, const Witness& witness, Solution& solution) {
  const auto is_blank = [](const NodeResult& node) { return std::isnan(node.head); };
  if (std::ranges::none_of(solution.nodes, is_blank)) return;
  const bool any_reference = !std::ranges::all_of(solution.nodes, is_blank);
  for (const auto& [first, island] : find_islands(network, solution)) {
    Diagnostic found = diagnose(network, island, any_reference);
    if (found.severity == Severity::error &&
        (witness.floating.empty() || !witness.floating[first])) {
      // Between two valves that both limit the flow: how they share the throttling is open.
      found.severity = Severity::warning;
      found.code = "isolated";
      found.message =
          fmt::format("the pressure at {} is not determined: valves on both sides fix the flow",
                      name_list("node", network.nodes(), island.nodes));
    }
    for (const Index e : island.inner) {
      LinkResult& link = solution.links[e];
      if (found.severity == Severity::error && !network.links()[e].closed) {
        link.flow = link.pressure_loss = unknown;
      } else if (island.gross_demand == 0) {
        link.flow = 0;
      }
    }
    solution.diagnostics.push_back(std::move(found));
  }
}

}  // namespace zetaflow
