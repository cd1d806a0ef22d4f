#include "framework/network/rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <zetaflow/errors.hpp>

#include "framework/network/switching.hpp"

namespace zetaflow::rules {
namespace {

/// Far beyond any plant, and small enough that products of a few such values stay finite.
constexpr double largest_value = 1e15;

bool is_sane(double value) { return std::abs(value) <= largest_value; }

/// `cause` has one {} for the element's id.
[[noreturn]] void refuse(const char* cause, std::string_view id, const char* remedy) {
  throw InputError(fmt::format(fmt::runtime(cause), id), remedy);
}

void insist(bool holds, const char* cause, std::string_view id, const char* remedy) {
  if (!holds) refuse(cause, id, remedy);
}

const Node& node_at(const Network& network, Index node) {
  insist(node < network.nodes().size(), "a node{} is not in the network", "", "add it first");
  return network.nodes()[node];
}

const Link& link_at(const Network& network, Index link) {
  insist(link < network.links().size(), "a link{} is not in the network", "", "add it first");
  return network.links()[link];
}

void check_line(const Link& link, std::span<const Part> parts) {
  int regulators = 0;
  double least = link.allowed == Direction::forward ? 0 : -unbounded;
  double most = link.allowed == Direction::backward ? 0 : unbounded;
  for (const Part& part : parts) {
    const Traits traits = part.law.traits();
    if (traits.regulates != Regulates::nothing) regulators += static_cast<int>(part.count);
    least = std::max(least, traits.minimum_flow);
    most = std::min(most, traits.maximum_flow);
  }
  insist(regulators <= 1, "link '{}' has more than one control valve", link.id,
         "put a node between them");
  insist(least <= most, "the parts of link '{}' allow no flow in common", link.id,
         "remove the fixed flow, or the part that is shut or opposes it");
  insist(regulators == 0 || least <= 0, "link '{}' has both a fixed flow and a control valve",
         link.id, "put a node between them");
}

}  // namespace

void check(const Fluid& fluid) {
  for (const double value : {fluid.density, fluid.viscosity, fluid.gravity}) {
    insist(value >= 1 / largest_value && is_sane(value),
           "density, viscosity and gravity{} must be positive", "", "check them and their units");
  }
  insist(!(fluid.vapour_pressure < 0), "the vapour pressure{} cannot be negative", "",
         "give it as an absolute pressure");
}

void check(const Node& node) {
  insist(!node.id.empty(), "a node{} has an empty id", "", "name it");
  check_demand(node, node.demand);
}

void check_demand(const Node& node, double demand) {
  insist(is_sane(node.elevation) && is_sane(demand) && is_sane(node.pressure),
         "node '{}' has a value that is too large or not a number", node.id,
         "check its values and their units");
  insist(node.boundary == Boundary::none || demand == 0,
         "node '{}' has both a given pressure and a demand", node.id,
         "keep one: the flow at a given pressure is a result");
}

void check(const Network& network, const Link& link, std::span<const Part> parts) {
  insist(!link.id.empty(), "a link{} has an empty id", "", "name it");
  const Node& from = node_at(network, link.from);
  const Node& to = node_at(network, link.to);
  insist(link.from != link.to, "link '{}' starts and ends at the same node", link.id,
         "join two different nodes; a loop needs at least two links");
  insist(!parts.empty(), "link '{}' has no parts", link.id, "give it a type, or one or more parts");
  for (const Part& part : parts) {
    insist(part.count > 0, "link '{}' has a part with a count of 0", link.id, "remove the part");
  }
  if (parts.size() > 1 || parts[0].count > 1 || link.allowed != Direction::both) {
    check_line(link, parts);
  }
  insist((from.boundary < Boundary::static_pressure || parts.front().law.traits().inlet_area > 0) &&
             (to.boundary < Boundary::static_pressure || parts.back().law.traits().outlet_area > 0),
         "link '{}' has no bore where it meets a static pressure", link.id,
         "give the part at that end a diameter, or use 'pressure' on the node");
}

void check(const Network& network, const Outlet& outlet) {
  const Node& node = node_at(network, outlet.node);
  insist(node.boundary == Boundary::none,
         "node '{}' has both a given pressure and an outflow that depends on pressure", node.id,
         "keep one of them");
  insist(outlet.flow > 0 && is_sane(outlet.flow), "the outflow of node '{}' needs a positive flow",
         node.id, "give the flow at the rated pressure");
  insist(
      outlet.pressure > outlet.threshold && is_sane(outlet.pressure) && is_sane(outlet.threshold),
      "the outflow of node '{}' has too low a rated pressure", node.id,
      "give one above the pressure at which flow starts");
  insist(outlet.exponent >= 0.05 && outlet.exponent <= 5,
         "the outflow of node '{}' has an exponent out of range", node.id,
         "give one from 0.05 to 5; a nozzle has 0.5");
}

void check(const Network& network, const Fitting& fitting) {
  const Node& node = node_at(network, fitting.node);
  if (node.boundary != Boundary::none || node.demand != 0 ||
      std::ranges::count(network.outlets(), fitting.node, &Outlet::node) > 0) {
    refuse_outflow_at_fitting(node);
  }
  insist(fitting.links.size() == fitting.law.ports().size(),
         "the fitting on node '{}' does not have one link for each port", node.id,
         "name a link for every port");
  for (const Index position : fitting.links) {
    const Link& link = link_at(network, position);
    insist(link.from == fitting.node || link.to == fitting.node,
           "link '{}' does not meet the node of the fitting that names it", link.id,
           "name the links that start or end at that node");
    insist(std::ranges::count(fitting.links, position) == 1, "link '{}' is at two ports", link.id,
           "name each link once");
  }
}

void check(const Network& network, const PressureSwitch& pressure_switch) {
  const Node& node = node_at(network, pressure_switch.node);
  const Link& link = link_at(network, pressure_switch.link);
  insist(is_sane(pressure_switch.pressure), "the switch on node '{}' has no usable pressure",
         node.id, "give a number");
  check(network, link, parts_after(network, pressure_switch));
}

void refuse_outflow_at_fitting(const Node& node) {
  throw InputError(fmt::format("node '{}' has a fitting, so no flow can leave there", node.id),
                   "move the demand, nozzle or given pressure to the far end of one of its links");
}

}  // namespace zetaflow::rules
