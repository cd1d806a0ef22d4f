#pragma once

#include <vector>
#include <zetaflow/network.hpp>

namespace zetaflow {

/// What the final check needs besides the Solution. The check trusts none of it.
struct Witness {
  /// A head for every node, also where the Solution has none: one choice that fits all laws.
  std::vector<double> heads;
  /// By node: nothing ties its pressure to a given one. Empty when there is no such node.
  std::vector<bool> floating;
  /// The regulators that gave up their settings.
  std::vector<Index> released;
};

}  // namespace zetaflow
