#include "solver/prepare/circuit.hpp"

#include <algorithm>
#include <cstring>

#include "framework/network/bore.hpp"
#include "framework/plugin/plain_area.hpp"
#include "solver/prepare/host_laws.hpp"

namespace zetaflow {
namespace {

constexpr double typical_velocity = 0.5;
constexpr double fallback_flow = 0.01;

bool is_static(const Node& node) { return node.boundary >= Boundary::static_pressure; }

}  // namespace

void Circuit::read_layout() {
  const Digest digest(network_);
  link_count = static_cast<Index>(digest.links.size());
  fixed.assign(network_.nodes().size(), false);
  for (const Index node : digest.boundaries) fixed[node] = true;
  const std::size_t outlets = network_.outlets().size();
  ends.reserve(link_count + outlets);
  controls.reserve(outlets + 16);
  node_terms_.reserve(outlets);
  boundary_links.reserve(2 * digest.boundaries.size());
  ends.resize(link_count);
  roles.assign(link_count, Role::plain);
  closed_links.clear();
  boundary_links.clear();
  for (Index e = 0; e < link_count; ++e) {
    const Digest::Link& link = digest.links[e];
    ends[e] = {link.from, link.to};
    if (link.component == nullptr && network_.links()[e].closed) {
      roles[e] = Role::closed;
      closed_links.push_back(e);
    } else if (fixed[link.from] || fixed[link.to]) {
      boundary_links.push_back(e);
    }
  }
  static_ports_.clear();
  for (const Index link : boundary_links) {
    for (const Index end : {ends[link].from, ends[link].to}) {
      if (is_static(network_.nodes()[end])) static_ports_.emplace_back(end, link);
    }
  }
  const auto add_edge_from = [&](Index node) {
    fixed[node] = false;
    ends.push_back({node, vertex_count()});
    roles.push_back(Role::control);
    fixed.push_back(true);
  };
  for (const Outlet& outlet : network_.outlets()) add_edge_from(outlet.node);
  for (const auto& [node, link] : static_ports_) add_edge_from(node);
  for (const Fitting& fitting : network_.fittings()) {
    for (const Index leg : fitting.links) {
      if (roles[leg] == Role::plain) roles[leg] = Role::control;
    }
  }
  potentials.resize(vertex_count());
  demands.assign(vertex_count(), 0);
  read_laws();
}

void Circuit::read_laws() {
  const std::span<const Digest::Link> links = Digest(network_).links;
  controls.clear();
  node_terms_.clear();
  typical_flows.resize(edge_count());
  for (Index link = 0; link < link_count; ++link) {
    typical_flows[link] = links[link].area * typical_velocity;
    if (roles[link] == Role::closed) continue;
    if (roles[link] == Role::plain && links[link].component != nullptr) continue;
    if (const std::optional<Control> control = read_link(link)) controls.push_back(*control);
  }
  outlets_.assign(network_.outlets().begin(), network_.outlets().end());
  for (const Outlet& outlet : outlets_) {
    read_node_edge({&outlet, {outlet_kernel}, 1},
                   {.least = outlet.backflow ? -unbounded : 0,
                    .most = outlet.capped ? outlet.flow : unbounded},
                   outlet.flow);
  }
  static_areas_.resize(static_ports_.size());
  for (std::size_t i = 0; i < static_ports_.size(); ++i) {
    const auto [node, link] = static_ports_[i];
    static_areas_[i] = end_area(network_, link, node);
    const bool draws_in = network_.nodes()[node].boundary != Boundary::free_discharge;
    read_node_edge({&static_areas_[i], {velocity_head_kernel}, 1},
                   {.least = draws_in ? -unbounded : 0}, typical_flows[link]);
  }
}

bool Circuit::reread_link(Index link) {
  // The bore at a static pressure is part of another edge's law.
  if (std::ranges::count(static_ports_, link, &Arc::second) > 0) return false;
  if (roles[link] == Role::closed) return true;
  if (const std::optional<Control> control = read_link(link)) {
    *std::ranges::lower_bound(controls, link, {}, &Control::edge) = *control;
  }
  return true;
}

std::optional<Control> Circuit::read_link(Index link) {
  const Direction allowed = network_.links()[link].allowed;
  Control control{link, allowed == Direction::forward ? 0 : -unbounded,
                  allowed == Direction::backward ? 0 : unbounded};
  double area = unbounded, stated_flow = 0;
  for (const Part& part : network_.parts(link)) {
    if (const double plain = plain_area(part.law); plain > 0) {
      area = std::min(area, plain);
      continue;
    }
    const Traits traits = part.law.traits();
    if (traits.inlet_area > 0) area = std::min(area, traits.inlet_area);
    stated_flow = std::max(stated_flow, traits.typical_flow);
    control.least = std::max(control.least, traits.minimum_flow);
    control.most = std::min(control.most, traits.maximum_flow);
    control.passive &= traits.passive;
    if (traits.regulates == Regulates::nothing) continue;
    control.regulates = traits.regulates;
    control.setting = traits.setting;
  }
  const double by_bore = area < unbounded ? area * typical_velocity : fallback_flow;
  typical_flows[link] = stated_flow > 0 ? stated_flow : by_bore;
  if (roles[link] == Role::plain && control.passive && control.least == -unbounded &&
      control.most == unbounded && control.regulates == Regulates::nothing) {
    return std::nullopt;
  }
  roles[link] = Role::control;
  return control;
}

void Circuit::read_node_edge(Term term, Control control, double typical_flow) {
  control.edge = link_count + static_cast<Index>(node_terms_.size());
  node_terms_.push_back(term);
  typical_flows[control.edge] = typical_flow;
  controls.push_back(control);
}

bool Circuit::read_boundaries() {
  const Digest digest(network_);
  for (const Index node : digest.boundaries) {
    potentials[node] = level(node, network_.nodes()[node].pressure);
  }
  std::size_t v = network_.nodes().size();
  for (const Outlet& outlet : outlets_) potentials[v++] = level(outlet.node, outlet.threshold);
  for (const auto& [node, link] : static_ports_) potentials[v++] = potentials[node];

  const std::size_t bytes = digest.demands.size_bytes();
  if (bytes == 0 || std::memcmp(demands.data(), digest.demands.data(), bytes) == 0) return false;
  std::ranges::copy(digest.demands, demands.begin());
  return true;
}

}  // namespace zetaflow
