#pragma once

#include <functional>
#include <zetaflow/solution.hpp>

namespace zetaflow {

struct FreshLosses {
  std::span<const Index> links;
  const double* losses;
  const double* slopes;
};

/// Hands over each link's law at its reported flow, straight from the network's parts, some links
/// at a time and in no set order. Closed links get 0.
void fresh_losses(const Network& network, const Solution& solution,
                  const std::function<void(const FreshLosses&)>& take);

/// By link: what the fittings at its ends add to its loss. Empty if there are no fittings.
std::vector<double> fitting_losses(const Network& network, const Solution& solution);

/// The reported flow into a fitting at each of its ports.
std::vector<double> inflows_of(const Network& network, const Solution& solution,
                               const Fitting& fitting);

/// The total pressure at each port of a fitting, less that of its node.
std::vector<double> port_rises(const Network& network, const Solution& solution,
                               const Fitting& fitting);

}  // namespace zetaflow
