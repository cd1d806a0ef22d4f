// Chooses the stars of a StarMesh, and lists what taking each one out will touch.
#include <algorithm>
#include <array>
#include <utility>

#include "solver/linear/star_mesh.hpp"

namespace zetaflow {
namespace {

/// A system this small is left whole.
constexpr Index least_rest = 16;

}  // namespace

class StarMesh::Builder {
 public:
  Builder(const Core& core, StarMesh& mesh)
      : core_(core),
        mesh_(mesh),
        vertices_(core.vertex_count()),
        first_edge_slot_(core.vertex_count() + 1) {
    halves_.reserve(6 * core.branches.size());
    mesh.slots_.resize(core.branch_count());
    for (Index b = 0; b < core.branch_count(); ++b) {
      const auto [from, to] = core.branches[b];
      if (from == to) {
        mesh.slots_[b] = core.vertex_count();
      } else if (core.fixed[from] || core.fixed[to]) {
        mesh.slots_[b] = core.fixed[from] ? to : from;
      } else {
        mesh.slots_[b] = join(from, to);
      }
    }
  }

  /// In rounds, so that stars which follow each other are alike and do not wait for each other.
  void take_stars() {
    Index left = 0;
    for (Index v = 0; v < core_.vertex_count(); ++v) {
      if (core_.fixed[v]) {
        mesh_.fixed_.push_back(v);
        vertices_[v].degree = gone;
      } else {
        ++left;
        enqueue(v);
      }
    }
    std::vector<Index> round;
    while (left > least_rest) {
      const auto queue = std::ranges::find_if_not(queues_, &std::vector<Index>::empty);
      if (queue == queues_.end()) return;
      const auto degree = static_cast<Index>(queue - queues_.begin());
      round.clear();
      std::swap(round, *queue);
      for (const Index v : round) {
        if (vertices_[v].degree != degree || left == least_rest) continue;
        take(v);
        --left;
      }
    }
  }

  void list_rest(Index count) {
    for (std::vector<Index>* list : {&mesh_.rest_, &mesh_.rest_ids_}) list->reserve(count);
    mesh_.rest_edges_.reserve(3 * count);
    mesh_.rest_slots_.reserve(3 * count);
    std::vector<Index> place(core_.vertex_count(), no_index);
    for (Index v = 0; v < core_.vertex_count(); ++v) {
      if (vertices_[v].degree == gone) continue;
      place[v] = static_cast<Index>(mesh_.rest_.size());
      mesh_.rest_.push_back(v);
      mesh_.rest_ids_.push_back(core_.vertices[v]);
    }
    for (Index half = 0; half < halves_.size(); half += 2) {
      const Ends ends{place[halves_[half].tip], place[halves_[half + 1].tip]};
      if (ends.from == no_index || ends.to == no_index) continue;
      mesh_.rest_edges_.push_back(ends);
      mesh_.rest_slots_.push_back(slot_of(half));
    }
    mesh_.weights_.resize(slot_of(static_cast<Index>(halves_.size())));
  }

 private:
  struct Vertex {
    Index first = no_index;
    Index degree = 0;
  };
  /// One end of an edge, in its vertex's linked list.
  struct Half {
    Index tip;
    Index next;
  };
  static constexpr Index gone = no_index;

  [[nodiscard]] Index slot_of(Index half) const { return first_edge_slot_ + half / 2; }

  void enqueue(Index v) {
    if (vertices_[v].degree <= most_arms) queues_[vertices_[v].degree].push_back(v);
  }

  /// The slot of the edge between two vertices, which is made if there is none.
  Index join(Index a, Index b) {
    if (vertices_[a].degree > vertices_[b].degree) std::swap(a, b);
    for (Index* link = &vertices_[a].first; *link != no_index;) {
      Half& half = halves_[*link];
      if (half.tip == b) return slot_of(*link);
      if (vertices_[half.tip].degree == gone) {
        *link = half.next;
      } else {
        link = &half.next;
      }
    }
    const auto half = static_cast<Index>(halves_.size());
    halves_.push_back({b, std::exchange(vertices_[a].first, half)});
    halves_.push_back({a, std::exchange(vertices_[b].first, half + 1)});
    ++vertices_[a].degree;
    ++vertices_[b].degree;
    return slot_of(half);
  }

  void take(Index v) {
    const Index count = std::exchange(vertices_[v].degree, gone);
    mesh_.stars_.push_back({v, static_cast<Index>(mesh_.tips_.size()), count});
    std::array<Index, most_arms> tips{};
    for (Index half = vertices_[v].first, found = 0; found < count; half = halves_[half].next) {
      const Index tip = halves_[half].tip;
      if (vertices_[tip].degree == gone) continue;
      --vertices_[tip].degree;
      mesh_.tips_.push_back(tips[found++] = tip);
      mesh_.arm_slots_.push_back(slot_of(half));
    }
    for (Index i = 0; i < count; ++i) {
      for (Index j = 0; j < i; ++j) mesh_.side_slots_.push_back(join(tips[i], tips[j]));
    }
    for (Index i = 0; i < count; ++i) enqueue(tips[i]);
  }

  const Core& core_;
  StarMesh& mesh_;
  std::vector<Vertex> vertices_;
  std::vector<Half> halves_;
  std::array<std::vector<Index>, most_arms + 1> queues_;  ///< By the degree that each had then.
  Index first_edge_slot_;
};

void StarMesh::analyse(const Core& core) {
  *this = {};
  stars_.reserve(core.vertex_count());
  for (std::vector<Index>* list : {&tips_, &arm_slots_, &side_slots_})
    list->reserve(4 * core.vertices.size());
  Builder builder(core, *this);
  builder.take_stars();
  builder.list_rest(core.vertex_count() - static_cast<Index>(stars_.size() + fixed_.size()));
  resistances_.resize(stars_.size());
  shares_.resize(tips_.size());
  loaded_.resize(core.vertex_count());
  gathered_.resize(core.vertex_count());
  rest_conductances_.resize(rest_edges_.size());
  rest_grounds_.resize(rest_.size());
  rest_values_.resize(rest_.size());
}

}  // namespace zetaflow
