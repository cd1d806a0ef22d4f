// Finds the parts of the core that have no potential of their own with the valves as they stand.
#pragma once

#include "solver/newton/iterate.hpp"

namespace zetaflow {

/// Vertices from which a surplus of flow cannot get away. A surplus at a held vertex can leave only
/// through the valve that holds it. The Jacobian is singular exactly when such a zone exists.
struct Zone {
  Index pin = 0;             ///< One vertex, which is kept still for the linear solve.
  double surplus = 0;        ///< Net inflow, as of weigh().
  bool needs_solve = false;  ///< A holding valve ends in it, so only a solve tells its surplus.
};

class Zones {
 public:
  /// Groups the vertices that no change of mode can separate.
  void prepare(const Core& core, std::span<const Valve> valves);
  void find(std::span<const Valve> valves);
  void weigh(std::span<const double> flows, std::span<const double> demands);

  [[nodiscard]] std::span<const Zone> all() const { return zones_; }
  /// The zone that a vertex is in, or no_index.
  [[nodiscard]] Index of(Index vertex) const { return zone_of_group_[group_[vertex]]; }
  /// The same, but no_index for a held vertex too, which stays where it is when its zone moves.
  [[nodiscard]] Index moving_with(Index vertex) const {
    return held_[group_[vertex]] ? no_index : of(vertex);
  }
  /// Moves every potential of a zone by `rises[zone]`.
  void shift(std::span<const double> rises, std::span<double> potentials) const;

 private:
  void collect_arcs(std::span<const Valve> valves);
  bool all_drain();

  const Core* core_ = nullptr;
  std::vector<Index> group_;          ///< By vertex. Group 0 has the fixed vertices.
  std::vector<Index> member_;         ///< One vertex of each group.
  std::vector<Arc> plain_arcs_;       ///< Between groups, both ways.
  std::vector<Arc> arcs_;             ///< The ways that a surplus can go.
  std::vector<std::uint8_t> held_;    ///< By group.
  std::vector<std::uint8_t> drains_;  ///< By group, for all_drain().
  std::vector<Index> zone_of_group_;
  std::vector<Zone> zones_;
};

}  // namespace zetaflow
