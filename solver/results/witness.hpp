#pragma once

#include <vector>
#include <zetaflow/network.hpp>

namespace zetaflow {

/// What the final check needs besides the Solution. The check trusts none of it.
struct Witness {
  /// Where the Solution has no pressure: one choice of p + ρgz that fits all laws.
  std::vector<double> potentials;
  /// By node, one of these; empty when all are determined.
  std::vector<std::uint8_t> levels;
  static constexpr std::uint8_t determined = 0;
  static constexpr std::uint8_t trapped = 1;   ///< Any level between two bounds would do.
  static constexpr std::uint8_t floating = 2;  ///< Nothing ties its pressure to a given one.
  /// The regulators that gave up their settings.
  std::vector<Index> released;

  [[nodiscard]] double potential(Index node) const {
    return levels.empty() || levels[node] == determined ? unknown : potentials[node];
  }
  [[nodiscard]] bool floats(Index node) const {
    return !levels.empty() && levels[node] == floating;
  }
};

}  // namespace zetaflow
