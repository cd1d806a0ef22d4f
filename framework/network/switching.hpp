#pragma once

#include <zetaflow/network.hpp>

namespace zetaflow {

/// The parts of a switch's link with its parameters set. Throws InputError if they do not fit.
std::vector<Part> parts_after(const Network& network, const PressureSwitch& pressure_switch);

/// Resets the link as the switch says. False when it was so already.
bool throw_switch(Network& network, const PressureSwitch& pressure_switch);

/// A copy of the network with these switches thrown, in order.
Network with_switches(const Network& network, std::span<const Index> switched);

}  // namespace zetaflow
