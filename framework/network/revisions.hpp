#pragma once

#include <zetaflow/network.hpp>

namespace zetaflow {

/// Stamps that tell a solver what has changed. No two states of any networks share a stamp, so a
/// network that was assigned another's content counts as changed too.
struct Revisions {
  std::uint64_t layout = 0;  ///< Elements, closures, and which parts have bounds or regulate.
  std::uint64_t laws = 0;

  static Revisions of(const Network& network) {
    return {network.layout_revision_, network.law_revision_};
  }
};

}  // namespace zetaflow
