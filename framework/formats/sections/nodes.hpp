#pragma once

#include "framework/formats/sections/draft.hpp"

namespace zetaflow::sections {

/// A node's `tee`, which can be read only once the links are there.
struct PendingFitting {
  Index node = 0;
  Fields keys;
};

/// Adds the node even after a problem, so that its links can still be checked.
void read_node(Draft& draft, const Value& id, Fields& keys, std::vector<PendingFitting>& fittings);

void read_fitting(Draft& draft, PendingFitting& pending);

}  // namespace zetaflow::sections
