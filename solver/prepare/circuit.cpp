#include "solver/prepare/circuit.hpp"

#include <algorithm>

#include "framework/network/bore.hpp"
#include "framework/plugin/plain_area.hpp"
#include "solver/prepare/host_laws.hpp"

namespace zetaflow {
namespace {

constexpr Index outlet_law = 0;
constexpr Index velocity_head_law = 1;
constexpr double typical_velocity = 0.5;
constexpr double fallback_flow = 0.01;

bool is_static(const Node& node) { return node.boundary >= Boundary::static_pressure; }

}  // namespace

void Circuit::read_layout(const Network& network) {
  const std::span<const Node> nodes = network.nodes();
  link_count = static_cast<Index>(network.links().size());
  fixed.resize(nodes.size());
  bool any_static = false;
  for (std::size_t v = 0; v < nodes.size(); ++v) {
    fixed[v] = nodes[v].boundary != Boundary::none;
    any_static |= is_static(nodes[v]);
  }
  ends.resize(link_count);
  roles.resize(link_count);
  static_ports_.clear();
  for (Index e = 0; e < link_count; ++e) {
    const Link& link = network.links()[e];
    ends[e] = {link.from, link.to};
    roles[e] = link.closed ? Role::closed : Role::plain;
    if (!any_static || link.closed) continue;
    for (const Index end : {link.from, link.to}) {
      if (is_static(nodes[end])) static_ports_.emplace_back(end, e);
    }
  }
  const auto add_edge_from = [&](Index node) {
    fixed[node] = false;
    ends.push_back({node, vertex_count()});
    roles.push_back(Role::control);
    fixed.push_back(true);
  };
  for (const Outlet& outlet : network.outlets()) add_edge_from(outlet.node);
  for (const auto& [node, link] : static_ports_) add_edge_from(node);
  for (const Fitting& fitting : network.fittings()) {
    for (const Index leg : fitting.links) {
      if (roles[leg] == Role::plain) roles[leg] = Role::control;
    }
  }
  read_laws(network);
}

void Circuit::read_laws(const Network& network) {
  kernels.assign({{outlet_kernel}, {velocity_head_kernel}});
  controls.clear();
  held_pressures_.clear();
  terms_.clear();
  terms_.reserve(edge_count());
  first_term_.resize(edge_count() + 1);
  typical_flows.resize(edge_count());
  for (Index link = 0; link < link_count; ++link) {
    if (roles[link] != Role::closed) read_link(network, link);
    first_term_[link + 1] = static_cast<Index>(terms_.size());
  }
  Index edge = link_count;
  outlets_.assign(network.outlets().begin(), network.outlets().end());
  for (const Outlet& outlet : outlets_) {
    read_node_edge(edge++, {&outlet, outlet_law, 1},
                   {.least = outlet.backflow ? -unbounded : 0,
                    .most = outlet.capped ? outlet.flow : unbounded},
                   outlet.flow);
  }
  static_areas_.resize(static_ports_.size());
  for (std::size_t i = 0; i < static_ports_.size(); ++i) {
    const auto [node, link] = static_ports_[i];
    static_areas_[i] = end_area(network, link, node);
    const bool draws_in = network.nodes()[node].boundary != Boundary::free_discharge;
    read_node_edge(edge++, {&static_areas_[i], velocity_head_law, 1},
                   {.least = draws_in ? -unbounded : 0}, typical_flows[link]);
  }
}

void Circuit::read_link(const Network& network, Index link) {
  const Direction allowed = network.links()[link].allowed;
  Control control{link, allowed == Direction::forward ? 0 : -unbounded,
                  allowed == Direction::backward ? 0 : unbounded};
  double area = unbounded, stated_flow = 0;
  for (const Part& part : network.parts(link)) {
    terms_.push_back({part.law.instance(), kernel_of(part.law.component()), part.count});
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
    return;
  }
  roles[link] = Role::control;
  if (control.regulates > Regulates::flow) {
    held_pressures_.emplace_back(static_cast<Index>(controls.size()), control.setting);
  }
  controls.push_back(control);
}

void Circuit::read_node_edge(Index edge, Term term, Control control, double typical_flow) {
  terms_.push_back(term);
  first_term_[edge + 1] = static_cast<Index>(terms_.size());
  typical_flows[edge] = typical_flow;
  control.edge = edge;
  controls.push_back(control);
}

Index Circuit::kernel_of(const Component& component) {
  for (Index k = velocity_head_law + 1; k < kernels.size(); ++k) {
    if (kernels[k].component == &component) return k;
  }
  kernels.push_back({component.two_port->evaluate, &component});
  return static_cast<Index>(kernels.size() - 1);
}

void Circuit::read_boundaries(const Network& network) {
  const std::span<const Node> nodes = network.nodes();
  const double weight = network.fluid().specific_weight();
  const auto level = [&](Index node, double pressure) {
    return pressure + weight * nodes[node].elevation;
  };
  potentials.resize(vertex_count());
  demands.resize(vertex_count());
  Index v = 0;
  for (; v < nodes.size(); ++v) {
    potentials[v] = level(v, nodes[v].pressure);
    demands[v] = nodes[v].demand;
  }
  std::fill(demands.begin() + v, demands.end(), 0);
  for (const Outlet& outlet : network.outlets()) {
    potentials[v++] = level(outlet.node, outlet.threshold);
  }
  for (const auto& [node, link] : static_ports_) potentials[v++] = potentials[node];
  for (const auto& [position, pressure] : held_pressures_) {
    Control& control = controls[position];
    const Ends valve = ends[control.edge];
    control.setting = level(
        control.regulates == Regulates::downstream_pressure ? valve.to : valve.from, pressure);
  }
}

}  // namespace zetaflow
