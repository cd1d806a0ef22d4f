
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

  void add_node(Index node, double demand) {
    nodes.push_back(node);
    if (demand != 0) demanding.push_back(node);
    net_demand += demand;
    gross_demand += std::abs(demand);
  }
  void add_edge(Index link, double outflow) {
    (outflow == 0 ? shut : fixed_flows).push_back(link);
    net_demand += outflow;
    gross_demand += std::abs(outflow);
  }
};

/// In the order of their first nodes.
std::vector<Island> find_islands(const Network& network, std::span<const Ends> links,
                                 const Witness& witness, const Solution& solution) {
  const auto is_blank = [&](Index v) { return witness.levels[v] != Witness::determined; };
  std::vector<Index> blanks, touching;
  for (Index v = 0; v < solution.nodes.size(); ++v) {
    if (is_blank(v)) blanks.push_back(v);
  }
  const auto place = [&](Index v) {
    return static_cast<Index>(std::ranges::lower_bound(blanks, v) - blanks.begin());
  };
  std::vector<Arc> arcs;
  for (Index e = 0; e < links.size(); ++e) {
    if (!is_blank(links[e].from) && !is_blank(links[e].to)) continue;
    touching.push_back(e);
    if (is_blank(links[e].from) && is_blank(links[e].to) &&
        solution.links[e].status == Status::open) {
      arcs.emplace_back(place(links[e].from), place(links[e].to));
    }
  }
  const std::vector<Index> group = connected_components(static_cast<Index>(blanks.size()), arcs);
  std::vector<Index> number(blanks.size(), no_index);
  std::vector<Island> islands;
  for (Index i = 0; i < blanks.size(); ++i) {
    if (number[group[i]] == no_index) {
      number[group[i]] = static_cast<Index>(islands.size());
      islands.emplace_back();
    }
    islands[number[group[i]]].add_node(blanks[i], network.nodes()[blanks[i]].demand);
  }
  const auto island_at = [&](Index v) {
    return is_blank(v) ? &islands[number[group[place(v)]]] : nullptr;
  };
  for (const Index e : touching) {
    const LinkResult& result = solution.links[e];
    Island* const from = island_at(links[e].from);
    Island* const to = island_at(links[e].to);
    if (from == to) {
      from->inner.push_back(e);
      from->circulates |= std::abs(result.flow) > 1e-12 && result.flow * result.pressure_loss < 0;
      continue;
    }
    if (from != nullptr) from->add_edge(e, result.flow);
    if (to != nullptr) to->add_edge(e, -result.flow);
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

void explain_zones(const PreparedSystem& system, const Witness& witness, Solution& solution) {
  const Network& network = system.network;
  const auto links = std::span(system.circuit.ends).first(system.circuit.link_count);
  const auto is_blank = [](const NodeResult& node) { return std::isnan(node.head); };
  if (witness.levels.empty()) return;
  const bool any_reference = !std::ranges::all_of(solution.nodes, is_blank);
  for (const Island& island : find_islands(network, links, witness, solution)) {
    Diagnostic found = diagnose(network, island, any_reference);
    if (found.severity == Severity::error && !witness.floats(island.nodes.front())) {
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
    // The check let a trapped island rest on one of these, but none of them is the one that is
    // open.
    for (const Index e : island.shut) solution.links[e] = {0, unknown, Status::closed};
    for (const Index e : island.fixed_flows)
      solution.links[e] = {solution.links[e].flow, unknown, Status::active};
    solution.diagnostics.push_back(std::move(found));
  }
}

}  // namespace zetaflow
