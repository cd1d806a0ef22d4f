#include "framework/formats/writing/network_writer.hpp"

#include <fmt/core.h>

#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/formats/writing/flow_map.hpp"
#include "framework/text/printable.hpp"

namespace zetaflow {
namespace writing {
namespace {

/// Every digit, since map coordinates are long.
std::string point(Point at) { return fmt::format("[{}, {}]", at.x, at.y); }

class NetworkWriter {
 public:
  NetworkWriter(const NetworkFile& file, const std::function<void(std::string_view)>& write)
      : file_(file), network_(file.network), write_(write) {
    for (const Outlet& outlet : network_.outlets()) outlets_[outlet.node].push_back(outlet);
    for (const Fitting& fitting : network_.fittings()) fittings_[fitting.node] = &fitting;
  }

  void write() {
    for (const std::string& note : file_.notes)
      write_(fmt::format("# Note: {}\n", printable(note)));
    write_settings();
    write_("\nnodes:\n");
    for (Index node = 0; node < network_.nodes().size(); ++node) write_node(node);
    write_("\nlinks:\n");
    for (Index link = 0; link < network_.links().size(); ++link) write_link(link);
    if (!network_.switches().empty()) write_("\nswitches:\n");
    for (const PressureSwitch& pressure_switch : network_.switches()) write_switch(pressure_switch);
  }

 private:
  [[nodiscard]] FlowMap map() const { return FlowMap(file_.units); }
  [[nodiscard]] std::string node_id(Index node) const { return scalar(network_.nodes()[node].id); }
  [[nodiscard]] std::string link_id(Index link) const { return scalar(network_.links()[link].id); }
  [[nodiscard]] std::string in_units(double si, Dimension dimension) const {
    return quantity(si, file_.units[dimension]);
  }

  void write_settings() {
    const Fluid& fluid = network_.fluid();
    write_("format: 1\n");
    if (!network_.title.empty()) write_(fmt::format("title: {}\n", scalar(network_.title)));
    if (fluid.gravity != standard_gravity) {
      write_(fmt::format("gravity: {}\n", in_units(fluid.gravity, Dimension::acceleration)));
    }
    if (network_.ambient_pressure() != 101325) {
      write_(fmt::format("ambient_pressure: {} Pa\n", quantity(network_.ambient_pressure())));
    }
    FlowMap properties = map();
    properties.add("density", fluid.density, Dimension::density)
        .add("kinematic_viscosity", fluid.kinematic_viscosity(), Dimension::kinematic_viscosity);
    if (!std::isnan(fluid.vapour_pressure)) {
      properties.add("vapour_pressure", quantity(fluid.vapour_pressure, {"Pa"}));
    }
    write_(fmt::format("fluid: {}{}{}\n", properties.text(), file_.fluid_name.empty() ? "" : "  # ",
                       printable(file_.fluid_name)));
  }

  void write_node(Index position) {
    const Node& node = network_.nodes()[position];
    FlowMap keys = map();
    add_level(node, keys);
    if (node.demand != 0) keys.add("demand", node.demand, Dimension::flow);
    if (outlets_.contains(position)) add_outlets(node, outlets_.at(position), keys);
    if (fittings_.contains(position)) keys.add("tee", fitting(*fittings_.at(position)));
    const std::vector<Point>& positions = file_.drawing.positions;
    if (!positions.empty() && !std::isnan(positions[position].x)) {
      keys.add("position", point(positions[position]));
    }
    write_(fmt::format("  {}: {}\n", node_id(position), keys.text()));
  }

  /// Of a head and a pressure, the one with fewer digits is the one that was typed.
  void add_level(const Node& node, FlowMap& keys) const {
    const bool tank = node.boundary == Boundary::total_pressure;
    const double rise = node.pressure / network_.fluid().specific_weight();
    const std::string head = in_units(node.elevation + rise, Dimension::head);
    const std::string pressure = in_units(node.pressure, Dimension::pressure);
    if (tank ? node.pressure != 0 : node.elevation != 0) {
      keys.add("elevation", node.elevation, Dimension::length);
    }
    if (tank && (node.pressure == 0 || head.find(' ') <= pressure.find(' ') + 2)) {
      keys.add("head", head);
    } else if (tank) {
      keys.add("pressure", pressure);
    } else if (node.boundary != Boundary::none) {
      const bool free = node.boundary == Boundary::free_discharge;
      if (!free || node.pressure != 0) keys.add("static_pressure", pressure);
      if (free) keys.add("free_discharge", "true");
    }
  }

  void add_outlets(const Node& node, const std::vector<Outlet>& outlets, FlowMap& keys) const {
    bool has_demand = node.demand != 0;
    std::vector<std::string> nozzles;
    for (const Outlet& outlet : outlets) {
      if (outlet.capped ? has_demand || outlet.backflow : outlet.threshold != 0) {
        throw InputError(fmt::format("an outlet of node '{}' cannot be written in YAML", node.id),
                         "give a node at most one demand, and its nozzles no threshold");
      }
      FlowMap law = map();
      if (outlet.capped) {
        law.add("minimum", outlet.threshold, Dimension::pressure);
      } else {
        law.add("flow", outlet.flow, Dimension::flow);
      }
      law.add(outlet.capped ? "required" : "pressure", outlet.pressure, Dimension::pressure);
      if (outlet.exponent != 0.5) law.add("exponent", quantity(outlet.exponent));
      if (outlet.backflow) law.add("backflow", "true");
      if (outlet.capped) {
        keys.add("demand", outlet.flow, Dimension::flow).add("pressure_dependent", law.text());
        has_demand = true;
      } else {
        nozzles.push_back(law.text());
      }
    }
    if (!nozzles.empty()) keys.add("nozzle", nozzles.size() == 1 ? nozzles[0] : list_of(nozzles));
  }

  [[nodiscard]] std::string fitting(const Fitting& fitting) const {
    std::map<std::string_view, std::vector<std::string>, std::greater<>> links_by_port;
    for (std::size_t i = 0; i < fitting.links.size(); ++i) {
      links_by_port[fitting.law.ports()[i].name].push_back(link_id(fitting.links[i]));
    }
    FlowMap keys = map();
    keys.add(fitting.law.arguments());
    for (const auto& [port, links] : links_by_port) {
      keys.add(port, links.size() == 1 ? links[0] : list_of(links));
    }
    return keys.text();
  }

  void write_link(Index position) {
    const Link& link = network_.links()[position];
    const std::span<const Part> parts = network_.parts(position);
    const bool simple = parts.size() == 1 && parts[0].name.empty();
    FlowMap keys = map();
    keys.add("from", node_id(link.from)).add("to", node_id(link.to));
    if (simple) add_part(parts[0], false, keys);
    if (link.closed) keys.add("status", "closed");
    if (link.allowed != Direction::both) {
      keys.add("one_way", link.allowed == Direction::forward ? "forward" : "backward");
    }
    if (const auto bends = file_.drawing.vertices.find(position);
        bends != file_.drawing.vertices.end()) {
      std::vector<std::string> points;
      for (const Point at : bends->second) points.push_back(point(at));
      keys.add("vertices", list_of(points));
    }
    if (!simple) keys.add("parts", line_of(parts));
    write_(fmt::format("  {}: {}\n", link_id(position), keys.text()));
  }

  [[nodiscard]] std::string line_of(std::span<const Part> parts) const {
    std::vector<std::string> items;
    for (const Part& part : parts) {
      FlowMap keys = map();
      add_part(part, part.inherits_bore && !items.empty(), keys);
      items.push_back("\n      " + keys.text());
    }
    return list_of(items);
  }

  static void add_part(const Part& part, bool inherits_bore, FlowMap& keys) {
    if (!part.name.empty()) keys.add("name", scalar(part.name));
    keys.add(part.law.arguments(), inherits_bore ? "diameter" : "");
    if (part.count > 1) keys.add("count", std::to_string(part.count));
  }

  void write_switch(const PressureSwitch& order) {
    FlowMap keys = map(), settings = map();
    keys.add("node", node_id(order.node))
        .add(order.above ? "above" : "below", order.pressure, Dimension::pressure)
        .add("link", link_id(order.link))
        .add("status", order.closed ? "closed" : "open");
    for (const auto& [name, value] : order.parameters) {
      for (const Part& part : network_.parts(order.link)) {
        const Component& component = part.law.component();
        if (const auto found = component.find_parameter(name)) {
          settings.add(name, value_of(component.parameters[*found], {&value, 1}, file_.units));
          break;
        }
      }
    }
    if (!order.parameters.empty()) keys.add("set", settings.text());
    write_(fmt::format("  - {}\n", keys.text()));
  }

  const NetworkFile& file_;
  const Network& network_;
  const std::function<void(std::string_view)>& write_;
  std::map<Index, std::vector<Outlet>> outlets_;
  std::map<Index, const Fitting*> fittings_;
};

}  // namespace
}  // namespace writing

void write_network(const NetworkFile& file, const std::function<void(std::string_view)>& write) {
  writing::NetworkWriter(file, write).write();
}

}  // namespace zetaflow
