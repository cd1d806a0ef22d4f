#pragma once

#include <zetaflow/solution.hpp>

#include "framework/design/reading.hpp"

namespace zetaflow::studies {

/// The derivative of a reading on a link by the loss factor of one of its own parts, at a fixed
/// flow and fixed pressures at its ends. No law can be built with a factor, so it is not nudged.
double direct_by_loss_factor(const Network& network, const Solution& solution,
                             const Reading& reading, Index part);

}  // namespace zetaflow::studies
