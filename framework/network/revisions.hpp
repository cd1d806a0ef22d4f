#pragma once

#include <algorithm>
#include <zetaflow/network.hpp>

namespace zetaflow {

/// Stamps that tell a solver what has changed. No two states of any networks share a stamp, so a
/// network that was assigned another's content counts as changed too.
struct Revisions {
  using LawChange = Network::LawChange;

  std::uint64_t layout = 0;  ///< Elements, closures, and which parts have bounds or regulate.
  std::uint64_t laws = 0;

  static Revisions of(const Network& network) {
    return {network.layout_revision_, network.law_revision_};
  }

  /// The changes that led from these laws to the network's, if they are few and all of links.
  [[nodiscard]] std::optional<std::span<const LawChange>> steps_to(const Network& network) const {
    const std::span<const LawChange> log = network.law_changes_;
    const auto first = std::ranges::find(log, laws, &LawChange::before);
    if (first == log.end() && laws != network.law_revision_) return std::nullopt;
    return std::span(first, log.end());
  }
};

}  // namespace zetaflow
