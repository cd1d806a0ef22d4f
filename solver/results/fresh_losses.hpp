#pragma once

#include <zetaflow/solution.hpp>

namespace zetaflow {

/// Each link's law at its reported flow, straight from the network's parts. Closed links get 0.
std::vector<Dual> fresh_losses(const Network& network, const Solution& solution, unsigned threads);

/// The reported flow into a fitting at each of its ports.
std::vector<double> inflows_of(const Network& network, const Solution& solution,
                               const Fitting& fitting);

/// The total pressure at each port of a fitting, less that of its node.
std::vector<double> port_rises(const Network& network, const Solution& solution,
                               const Fitting& fitting);

}  // namespace zetaflow
