// Networks as Boost graphs, for questions of what is joined to what.
#pragma once

#include <span>
#include <utility>
#include <vector>
#include <zetaflow/network.hpp>

namespace zetaflow {

inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// A one-way connection between two vertices.
using Arc = std::pair<Index, Index>;

/// Marks each vertex that some path of arcs leads to from one of `starts`.
std::vector<bool> reachable(Index vertex_count, std::span<const Arc> arcs,
                            std::span<const Index> starts);

/// Numbers the groups of vertices that all lead to each other; returns each vertex's number.
std::vector<Index> strong_components(Index vertex_count, std::span<const Arc> arcs);

/// The same with every arc taken both ways. A group's number is that of one of its vertices.
std::vector<Index> connected_components(Index vertex_count, std::span<const Arc> arcs);

/// The positions of the arcs whose ends earlier arcs, taken both ways, already join.
std::vector<Index> loop_closers(Index vertex_count, std::span<const Arc> arcs);

}  // namespace zetaflow
