#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/formats/reading/parameters.hpp"
#include "framework/formats/sections/nodes.hpp"
#include "framework/network/bore.hpp"

namespace zetaflow::sections {
namespace {

/// NaN where the part at that end has no bore.
double bore_at(const Network& network, Index link, Index node) {
  const std::span<const Part> parts = network.parts(link);
  if (network.links()[link].from != node) return outlet_bore(parts.back().law);
  const double area = parts.front().law.traits().inlet_area;
  const double typed = parts.front().law.parameter("diameter");
  if (area == 0) return unknown;
  return std::abs(typed - bore_of(area)) < 1e-12 * typed ? typed : bore_of(area);
}

/// The link at each port; fewer after a problem.
std::vector<Index> read_ports(Draft& draft, Fields& keys, std::span<const zf_port> ports) {
  std::vector<Index> links;
  for (std::size_t i = 0; i < ports.size(); ++i) {
    const std::string_view name = ports[i].name;
    const auto is_namesake = [&](const zf_port& port) { return name == port.name; };
    const auto namesakes = static_cast<std::size_t>(std::ranges::count_if(ports, is_namesake));
    const auto earlier =
        static_cast<std::size_t>(std::ranges::count_if(ports.first(i), is_namesake));
    const auto value = earlier == 0 ? keys.need_as_written(name, "the link or links at that port")
                                    : keys.take_as_written(name);
    if (!value) continue;
    const std::vector<Value> ids = draft.reader.one_or_more(*value);
    if (ids.size() != namesakes) {
      draft.reader.report(*value,
                          fmt::format("'{}' takes {} link{}, not {}", name, namesakes,
                                      namesakes == 1 ? "" : "s", ids.size()),
                          namesakes == 1 ? "name one link" : "name them as a list, [a, b]");
    } else if (const auto link = draft.link(ids[earlier])) {
      links.push_back(*link);
    }
  }
  return links;
}

void default_bores(const Draft& draft, const PendingFitting& pending,
                   std::span<const zf_port> ports, std::span<const Index> links,
                   Arguments& arguments) {
  for (std::size_t i = 0; i < ports.size(); ++i) {
    const auto position =
        arguments.component().find_parameter(ports[i].bore != nullptr ? ports[i].bore : "");
    const double bore = bore_at(draft.network, links[i], pending.node);
    if (!position || !arguments.given(*position).empty() || std::isnan(bore)) continue;
    draft.reader.problems.attempt(pending.keys.place(), [&] { arguments.set_at(*position, bore); });
  }
}

}  // namespace

void read_fitting(Draft& draft, PendingFitting& pending) {
  Fields& keys = pending.keys;
  const auto type = keys.need("type", "such as crane.tee");
  const Component* component = type ? draft.component(*type, false) : nullptr;
  if (component == nullptr) {
    keys.take_rest();
    keys.finish();
    return;
  }
  const std::span ports(component->multi_port->ports, component->multi_port->port_count);
  const std::vector<Index> links = read_ports(draft, keys, ports);
  Arguments arguments(*component);
  const bool sound = read_parameters(keys, arguments) && links.size() == ports.size();
  if (sound) {
    default_bores(draft, pending, ports, links, arguments);
    need_parameters(keys, arguments);
  }
  if (!keys.finish() || !sound) return;
  if (const auto law = make_law<MultiPortLoss>(keys, arguments)) {
    draft.reader.problems.attempt(keys.place(),
                                  [&] { draft.network.add_fitting({pending.node, *law, links}); });
  }
}

}  // namespace zetaflow::sections
