#include "solver/prepare/reduction.hpp"

namespace zetaflow {

/// Needs no adjacency lists: each vertex keeps the XOR of its edges' numbers, which names the last
/// edge of a leaf, and the other edge at a vertex of two.
class Reduction::Builder {
 public:
  Builder(const Circuit& circuit, Reduction& result, bool shrink)
      : circuit_(circuit),
        result_(result),
        vertices_(circuit.vertex_count()),
        taken_(circuit.edge_count()) {
    for (Index v = 0; v < circuit.vertex_count(); ++v) {
      if (circuit.fixed[v] || !shrink) keep(v);
    }
    for (Index e = 0; e < circuit.edge_count(); ++e) {
      taken_[e] = circuit.roles[e] != Role::plain;
      if (taken_[e]) continue;
      for (const Index v : {circuit.ends[e].from, circuit.ends[e].to}) {
        ++vertices_[v].degree;
        vertices_[v].edges ^= e;
      }
    }
    for (const Control& control : circuit.controls) {
      keep(circuit.ends[control.edge].from);
      keep(circuit.ends[control.edge].to);
    }
  }

  void strip_trees() {
    for (Index leaf = 0; leaf < circuit_.vertex_count(); ++leaf) {
      for (Index v = leaf; vertices_[v].degree == 1;) {
        const Index edge = vertices_[v].edges;
        const Index parent = circuit_.ends[edge].from ^ circuit_.ends[edge].to ^ v;
        result_.trees_.push_back({edge, parent, v, circuit_.ends[edge].to == v});
        taken_[edge] = true;
        vertices_[v].degree = stripped;
        --vertices_[parent].degree;
        vertices_[parent].edges ^= edge;
        v = parent;
      }
    }
  }

  void join_chains() {
    for (Index v = 0; v < circuit_.vertex_count(); ++v) {
      if (vertices_[v].degree != 2 && vertices_[v].degree != stripped) add_to_core(v);
    }
    for (const Control& control : circuit_.controls) {
      walk(control.edge, circuit_.ends[control.edge].from);
    }
    for (Index e = 0; e < circuit_.edge_count(); ++e) {
      if (taken_[e]) continue;
      const Ends ends = circuit_.ends[e];
      if (is_in_core(ends.from) || is_in_core(ends.to)) {
        walk(e, is_in_core(ends.from) ? ends.from : ends.to);
      }
    }
    // What is left are rings that touch nothing else.
    for (Index e = 0; e < circuit_.edge_count(); ++e) {
      if (taken_[e]) continue;
      add_to_core(circuit_.ends[e].from);
      walk(e, circuit_.ends[e].from);
    }
  }

 private:
  struct Vertex {
    Index degree = 0;
    Index edges = 0;
  };
  static constexpr Index stripped = no_index;

  /// A vertex that seems to have many edges is neither a leaf nor part of a chain.
  void keep(Index v) { vertices_[v].degree |= 1U << 30; }
  [[nodiscard]] bool is_in_core(Index v) const { return result_.in_core_[v] != no_index; }

  void add_to_core(Index v) {
    result_.in_core_[v] = result_.core_.vertex_count();
    result_.core_.vertices.push_back(v);
    result_.core_.fixed.push_back(circuit_.fixed[v]);
  }

  void walk(Index edge, Index start) {
    Index v = start;
    for (;; edge ^= vertices_[v].edges) {
      const Ends ends = circuit_.ends[edge];
      const Index next = ends.from ^ ends.to ^ v;
      const Step& step = result_.steps_.emplace_back(Step{edge, v, next, ends.from == v});
      result_.memberships_[edge] = {result_.core_.branch_count(), static_cast<float>(step.sign())};
      taken_[edge] = true;
      v = next;
      if (is_in_core(v)) break;
    }
    result_.steps_.back().end = circuit_.vertex_count();
    result_.core_.branches.push_back({result_.in_core_[start], result_.in_core_[v]});
    result_.first_step_.push_back(static_cast<Index>(result_.steps_.size()));
  }

  const Circuit& circuit_;
  Reduction& result_;
  std::vector<Vertex> vertices_;
  std::vector<std::uint8_t> taken_;
};

void Reduction::build(const Circuit& circuit, bool shrink) {
  core_ = {};
  memberships_.assign(circuit.edge_count(), {});
  in_core_.assign(circuit.vertex_count(), no_index);
  trees_.clear();
  trees_.reserve(circuit.vertex_count());
  Builder builder(circuit, *this, shrink);
  builder.strip_trees();
  steps_.clear();
  steps_.reserve(circuit.edge_count() - trees_.size());
  first_step_.reserve(steps_.capacity() + 1);
  first_step_.assign(1, 0);
  core_.branches.reserve(steps_.capacity());
  core_.vertices.reserve(circuit.vertex_count() - trees_.size());
  core_.fixed.reserve(core_.vertices.capacity());
  builder.join_chains();
}

void Reduction::fold(std::span<const double> demands, Load& load) const {
  const std::size_t chain_end = demands.size();
  load.beyond.resize(chain_end + 1);
  std::ranges::copy(demands, load.beyond.begin());
  load.offsets.assign(memberships_.size(), 0);
  for (const Step& step : trees_) {
    load.offsets[step.edge] = step.sign() * load.beyond[step.end];
    load.beyond[step.start] += load.beyond[step.end];
  }
  load.demands.resize(core_.vertex_count());
  for (Index v = 0; v < core_.vertex_count(); ++v) load.demands[v] = load.beyond[core_.vertices[v]];
  // A branch's flow is that of its first edge, so what it sheds is a demand at its far end. All
  // chains share one loop without jumps, since their lengths cannot be foreseen.
  double shed = 0;
  const Ends* branch = core_.branches.data();
  for (const Step& step : steps_) {
    const int is_last = step.end == chain_end;
    load.offsets[step.edge] = -step.sign() * shed;
    load.demands[branch->to] += is_last * shed;
    shed = (1 - is_last) * (shed + load.beyond[step.end]);
    branch += is_last;
  }
}

void Reduction::unfold_flows(const Load& load, std::span<const double> branch_flows,
                             std::vector<double>& flows) const {
  flows.resize(memberships_.size());

  for (Index e = 0; e < flows.size(); ++e) flows[e] = flow_of(e, load, branch_flows);
}

template <class Value, class Carry>
void Reduction::spread(std::span<const Value> core_values, std::vector<Value>& values,
                       Carry carry) const {
  values.resize(in_core_.size() + 1);
  for (Index v = 0; v < core_.vertex_count(); ++v) values[core_.vertices[v]] = core_values[v];
  for (const Step& step : steps_) values[step.end] = carry(values[step.start], step);
  for (std::size_t k = trees_.size(); k-- > 0;) {
    values[trees_[k].end] = carry(values[trees_[k].start], trees_[k]);
  }
  values.pop_back();
}

void Reduction::unfold_potentials(std::span<const double> core_potentials,
                                  std::span<const double> losses,
                                  std::vector<double>& potentials) const {
  spread(core_potentials, potentials, [&](double potential, const Step& step) {
    return potential - step.sign() * losses[step.edge];
  });
}

std::vector<std::uint8_t> Reduction::unfold_marks(std::span<const std::uint8_t> core_marks) const {
  std::vector<std::uint8_t> marks;
  spread(core_marks, marks, [](std::uint8_t mark, const Step&) { return mark; });
  return marks;
}

}  // namespace zetaflow
