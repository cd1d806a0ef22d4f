#include "solver/linear/star_mesh.hpp"

#include <algorithm>
#include <utility>

namespace zetaflow {
namespace {

/// A system this small is left whole.
constexpr Index least_rest = 32;

}  // namespace

class StarMesh::Builder {
 public:
  Builder(const Core& core, StarMesh& mesh)
      : core_(core),
        mesh_(mesh),
        vertices_(core.vertex_count()),
        empty_slot_(core.vertex_count() + 1) {
    halves_.reserve(4 * core.branches.size());
    mesh.slots_.resize(core.branch_count());
    for (Index b = 0; b < core.branch_count(); ++b) {
      const auto [from, to] = core.branches[b];
      if (from == to) {
        mesh.slots_[b] = mesh.spare_vertex_;
      } else if (core.fixed[from] || core.fixed[to]) {
        mesh.slots_[b] = core.fixed[from] ? to : from;
      } else {
        mesh.slots_[b] = join(from, to);
      }
    }
  }

  /// Vertices of two arms go first, since they may lower the degrees of their neighbours.
  void take_stars() {
    Index left = 0;
    for (Index v = core_.vertex_count(); v-- > 0;) {
      if (core_.fixed[v]) {
        mesh_.fixed_.push_back(v);
        vertices_[v].degree = gone;
      } else {
        ++left;
        enqueue(v);
      }
    }
    while (left > least_rest && !(easy_.empty() && triple_.empty())) {
      std::vector<Index>& queue = easy_.empty() ? triple_ : easy_;
      const Index v = queue.back();
      queue.pop_back();
      if (vertices_[v].degree > 3) continue;
      take(v);
      --left;
    }
  }

  void list_rest() {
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

  [[nodiscard]] Index slot_of(Index half) const { return empty_slot_ + 1 + half / 2; }

  void enqueue(Index v) {
    if (vertices_[v].degree <= 3) (vertices_[v].degree < 3 ? easy_ : triple_).push_back(v);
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
    const Index spare = mesh_.spare_vertex_;
    Star star{v,
              {spare, spare, spare},
              {empty_slot_, empty_slot_, empty_slot_},
              {empty_slot_, empty_slot_, empty_slot_}};
    const Index arms = std::exchange(vertices_[v].degree, gone);
    for (Index half = vertices_[v].first, found = 0; found < arms; half = halves_[half].next) {
      const Index tip = halves_[half].tip;
      if (vertices_[tip].degree == gone) continue;
      --vertices_[tip].degree;
      star.tips[found] = tip;
      star.arms[found++] = slot_of(half);
    }
    if (arms >= 2) star.sides[2] = join(star.tips[0], star.tips[1]);
    if (arms == 3) {
      star.sides[0] = join(star.tips[1], star.tips[2]);
      star.sides[1] = join(star.tips[0], star.tips[2]);
    }
    for (Index i = 0; i < arms; ++i) enqueue(star.tips[i]);
    mesh_.stars_.push_back(star);
  }

  const Core& core_;
  StarMesh& mesh_;
  std::vector<Vertex> vertices_;
  std::vector<Half> halves_;
  std::vector<Index> easy_, triple_;
  Index empty_slot_;
};

void StarMesh::analyse(const Core& core) {
  spare_vertex_ = core.vertex_count();
  for (std::vector<Index>* list :
       {&fixed_, &rest_, &rest_ids_, &rest_slots_, &focus_, &stars_in_focus_})
    list->clear();
  rest_edges_.clear();
  stars_.clear();
  stars_.reserve(core.vertex_count());
  Builder builder(core, *this);
  builder.take_stars();
  builder.list_rest();
  shares_.resize(stars_.size());
  loaded_.resize(core.vertex_count() + 1);
  gathered_.resize(core.vertex_count() + 1);
  rest_conductances_.resize(rest_edges_.size());
  rest_grounds_.resize(rest_.size());
  rest_values_.resize(rest_.size());
}

bool StarMesh::eliminate(std::span<const double> conductances, std::span<const Ground> grounds) {
  std::ranges::fill(weights_, 0);
  for (std::size_t b = 0; b < slots_.size(); ++b) weights_[slots_[b]] += conductances[b];
  for (const Ground& ground : grounds) weights_[ground.vertex] += ground.conductance;
  bool sound = true;
  for (std::size_t k = 0; k < stars_.size(); ++k) {
    const Star& star = stars_[k];
    const double ground = weights_[star.centre];
    const std::array arms{weights_[star.arms[0]], weights_[star.arms[1]], weights_[star.arms[2]]};
    const double total = (ground + arms[0]) + (arms[1] + arms[2]);
    sound &= total > 0;
    const double resistance = 1 / total;
    const std::array shares{arms[0] * resistance, arms[1] * resistance, arms[2] * resistance};
    shares_[k] = {shares, resistance};
    weights_[star.tips[0]] += shares[0] * ground;
    weights_[star.tips[1]] += shares[1] * ground;
    weights_[star.sides[2]] += shares[0] * arms[1];
    if (star.tips[2] == spare_vertex_) continue;
    weights_[star.tips[2]] += shares[2] * ground;
    weights_[star.sides[0]] += shares[1] * arms[2];
    weights_[star.sides[1]] += shares[0] * arms[2];
  }
  for (std::size_t e = 0; e < rest_slots_.size(); ++e)
    rest_conductances_[e] = weights_[rest_slots_[e]];
  for (std::size_t v = 0; v < rest_.size(); ++v) rest_grounds_[v] = weights_[rest_[v]];
  return sound;
}

inline void StarMesh::pass_on(std::size_t star, double* inflows) const {
  const auto [a, b, c] = stars_[star].tips;
  const std::array shares = shares_[star].of_tips;
  const double inflow = inflows[stars_[star].centre];
  inflows[a] += shares[0] * inflow;
  inflows[b] += shares[1] * inflow;
  // The spare vertex would make each star wait for the one before.
  inflows[c == spare_vertex_ ? stars_[star].centre : c] += shares[2] * inflow;
}

/// Turns the inflow at a star's centre into its potential, from those of its tips.
inline void StarMesh::level(std::size_t star, double* values) const {
  const auto [a, b, c] = stars_[star].tips;
  const auto& [shares, resistance] = shares_[star];
  double& value = values[stars_[star].centre];
  value = (value * resistance + shares[0] * values[a]) +
          (shares[1] * values[b] + shares[2] * values[c]);
}

void StarMesh::take_rest(std::span<double> values) const {
  for (std::size_t v = 0; v < rest_.size(); ++v) values[rest_[v]] = rest_values_[v];
  for (const Index v : fixed_) values[v] = 0;
  values[spare_vertex_] = 0;
}

void StarMesh::load(std::span<const double> inflows) {
  std::ranges::copy(inflows, loaded_.begin());
  for (std::size_t k = 0; k < stars_.size(); ++k) pass_on(k, loaded_.data());
}

void StarMesh::focus(std::span<const Index> vertices) {
  if (std::ranges::equal(vertices, focus_)) return;
  focus_.assign(vertices.begin(), vertices.end());
  stars_in_focus_.clear();
  std::vector<std::uint8_t> reached(spare_vertex_ + 1);
  for (const Index v : vertices) reached[v] = true;
  for (Index k = 0; k < stars_.size(); ++k) {
    if (!reached[stars_[k].centre]) continue;
    stars_in_focus_.push_back(k);
    for (const Index tip : stars_[k].tips) reached[tip] = true;
  }
}

std::span<double> StarMesh::gather(std::span<const double> in_focus, bool loaded) {
  for (const Index k : stars_in_focus_) gathered_[stars_[k].centre] = 0;
  for (const Index v : rest_) gathered_[v] = 0;
  for (std::size_t i = 0; i < focus_.size(); ++i) gathered_[focus_[i]] += in_focus[i];
  for (const Index k : stars_in_focus_) pass_on(k, gathered_.data());
  if (loaded) {
    for (const Index k : stars_in_focus_) gathered_[stars_[k].centre] += loaded_[stars_[k].centre];
  }
  for (std::size_t v = 0; v < rest_.size(); ++v) {
    rest_values_[v] = gathered_[rest_[v]] + (loaded ? loaded_[rest_[v]] : 0);
  }
  return rest_values_;
}

void StarMesh::scatter_in_focus(std::span<double> potentials) {
  take_rest(gathered_);
  for (std::size_t i = stars_in_focus_.size(); i-- > 0;)
    level(stars_in_focus_[i], gathered_.data());
  for (std::size_t i = 0; i < focus_.size(); ++i) potentials[i] = gathered_[focus_[i]];
}

void StarMesh::scatter(std::span<double> potentials) {
  for (const Index k : stars_in_focus_) loaded_[stars_[k].centre] = gathered_[stars_[k].centre];
  take_rest(loaded_);
  for (std::size_t k = stars_.size(); k-- > 0;) level(k, loaded_.data());
  std::copy_n(loaded_.begin(), potentials.size(), potentials.begin());
}

}  // namespace zetaflow
