// What each element must satisfy to join a network. Each throws InputError.
#pragma once

#include <zetaflow/network.hpp>

namespace zetaflow::rules {

void check(const Fluid& fluid);
void check(const Node& node);
/// The node as it would be with that demand.
void check_demand(const Node& node, double demand);
void check(const Network& network, const Link& link, std::span<const Part> parts);
void check(const Network& network, const Outlet& outlet);
void check(const Network& network, const Fitting& fitting);
void check(const Network& network, const PressureSwitch& pressure_switch);
[[noreturn]] void refuse_outflow_at_fitting(const Node& node);

}  // namespace zetaflow::rules
