#include "framework/network/graph.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/pending/disjoint_sets.hpp>
#include <numeric>

namespace zetaflow {
namespace {

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
                                                 boost::no_property, boost::no_property, Index>;

using Map = boost::iterator_property_map<std::vector<Index>::iterator,
                                         boost::typed_identity_property_map<Index>>;

struct Sets {
  std::vector<Index> ranks, parents;
  boost::disjoint_sets<Map, Map, boost::find_with_path_halving> sets{Map(ranks.begin()),
                                                                     Map(parents.begin())};

  explicit Sets(Index count) : ranks(count), parents(count) {
    std::iota(parents.begin(), parents.end(), 0);
  }
};

Graph graph_of(Index vertex_count, std::span<const Arc> arcs) {
  return {boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), vertex_count};
}

template <class Value>
auto by_vertex(std::vector<Value>& values) {
  return boost::make_iterator_property_map(values.begin(),
                                           boost::typed_identity_property_map<Index>());
}

}  // namespace

std::vector<bool> reachable(Index vertex_count, std::span<const Arc> arcs,
                            std::span<const Index> starts) {
  std::vector<boost::default_color_type> colours(vertex_count, boost::white_color);
  boost::queue<Index> queue;
  boost::breadth_first_visit(graph_of(vertex_count, arcs), starts.begin(), starts.end(), queue,
                             boost::default_bfs_visitor(), by_vertex(colours));
  std::vector<bool> reached(vertex_count);
  for (Index v = 0; v < vertex_count; ++v) reached[v] = colours[v] != boost::white_color;
  return reached;
}

std::vector<Index> strong_components(Index vertex_count, std::span<const Arc> arcs) {
  std::vector<Index> groups(vertex_count);
  if (vertex_count > 0) boost::strong_components(graph_of(vertex_count, arcs), by_vertex(groups));
  return groups;
}

std::vector<Index> connected_components(Index vertex_count, std::span<const Arc> arcs) {
  Sets storage(vertex_count);
  auto& sets = storage.sets;
  for (const auto& [from, to] : arcs) sets.union_set(from, to);
  std::vector<Index> groups(vertex_count);
  for (Index v = 0; v < vertex_count; ++v) groups[v] = sets.find_set(v);
  return groups;
}

std::vector<Index> loop_closers(Index vertex_count, std::span<const Arc> arcs) {
  Sets storage(vertex_count);
  auto& sets = storage.sets;
  std::vector<Index> closers;
  for (Index i = 0; i < arcs.size(); ++i) {
    if (sets.find_set(arcs[i].first) == sets.find_set(arcs[i].second)) closers.push_back(i);
    sets.union_set(arcs[i].first, arcs[i].second);
  }
  return closers;
}

}  // namespace zetaflow
