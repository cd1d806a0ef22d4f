#include "framework/network/switching.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <zetaflow/errors.hpp>

namespace zetaflow {

std::vector<Part> parts_after(const Network& network, const PressureSwitch& pressure_switch) {
  const std::span<const Part> before = network.parts(pressure_switch.link);
  std::vector<Part> parts(before.begin(), before.end());
  for (const auto& [name, value] : pressure_switch.parameters) {
    const auto owner = std::ranges::find_if(parts, [&key = name](const Part& part) {
      return part.law.component().find_parameter(key).has_value();
    });
    if (owner == parts.end()) {
      throw InputError(fmt::format("no part of link '{}' has a parameter '{}'",
                                   network.links()[pressure_switch.link].id, name),
                       "name one that the switch can set");
    }
    if (owner->law.parameter(name) != value) {
      owner->law = MinorLoss(owner->law.arguments().set(name, value));
    }
  }
  return parts;
}

bool throw_switch(Network& network, const PressureSwitch& pressure_switch) {
  const Index link = pressure_switch.link;
  bool changed = network.links()[link].closed != pressure_switch.closed;
  network.set_closed(link, pressure_switch.closed);
  const std::vector<Part> before(network.parts(link).begin(), network.parts(link).end());
  const std::vector<Part> after = parts_after(network, pressure_switch);
  for (std::size_t i = 0; i < after.size(); ++i) {
    if (after[i].law.instance() == before[i].law.instance()) continue;
    network.set_law(link, i, after[i].law);
    changed = true;
  }
  return changed;
}

Network with_switches(const Network& network, std::span<const Index> switched) {
  Network reset = network;
  for (const Index position : switched) throw_switch(reset, network.switches()[position]);
  return reset;
}

}  // namespace zetaflow
