#pragma once

#include <zetaflow/network.hpp>

namespace zetaflow {

/// A regulator may give up its setting only where no other way leads to its outlet, or on from its
/// inlet. Returns those of `released` for which there are both.
std::vector<Index> needless_releases(const Network& network, std::span<const Index> released);

}  // namespace zetaflow
