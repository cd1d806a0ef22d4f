// Shrinks a circuit to its core, exactly. The flow in a tree follows from the demands beyond it,
// and a chain of plain edges carries one unknown flow less the demands along it.
#pragma once

#include "solver/prepare/circuit.hpp"

namespace zetaflow {

/// What Newton's method works on. Branch c is control c of the circuit; the chains follow.
struct Core {
  std::vector<Index> vertices;  ///< The circuit's vertex for each.
  std::vector<std::uint8_t> fixed;
  std::vector<Ends> branches;

  [[nodiscard]] Index vertex_count() const { return static_cast<Index>(vertices.size()); }
  [[nodiscard]] Index branch_count() const { return static_cast<Index>(branches.size()); }
};

/// An edge as it is walked: along its chain, or down its tree away from the core.
struct Step {
  Index edge;
  Index start;
  Index end;  ///< At the end of a chain, one past the last vertex: the core knows its own values.
  bool forward;  ///< The edge points the way of the walk.

  [[nodiscard]] double sign() const { return 2 * static_cast<int>(forward) - 1; }
};

/// Where an edge's flow comes from: ± that of a branch, plus an offset.
struct Membership {
  Index branch = 0;
  float sign = 0;  ///< 0 for a closed edge or one in a tree.
};

/// A set of demands as the core sees it.
struct Load {
  std::vector<double> demands;  ///< By core vertex.
  std::vector<double> offsets;  ///< By edge: its flow when its branch, if it has one, carries none.
  std::vector<double> beyond;   ///< By circuit vertex: its demand and that of the trees on it.
};

class Reduction {
 public:
  /// With `shrink` off every edge is a branch of its own, which tests compare against.
  void build(const Circuit& circuit, bool shrink = true);

  [[nodiscard]] const Core& core() const { return core_; }
  [[nodiscard]] std::span<const Step> steps_of(Index branch) const {
    return {steps_.data() + first_step_[branch], steps_.data() + first_step_[branch + 1]};
  }
  [[nodiscard]] std::size_t step_count() const { return steps_.size(); }
  [[nodiscard]] Membership membership(Index edge) const { return memberships_[edge]; }

  void fold(std::span<const double> demands, Load& load) const;

  /// The flow of an edge from those of the branches.
  [[nodiscard]] double flow_of(Index edge, const Load& load,
                               std::span<const double> branch_flows) const {
    const Membership member = memberships_[edge];
    const double along = branch_flows.empty() ? 0 : branch_flows[member.branch];
    // Adding 0 makes 0 of −0.
    return member.sign * along + load.offsets[edge] + 0.0;
  }
  /// The flow of every edge from those of the branches.
  void unfold_flows(const Load& load, std::span<const double> branch_flows,
                    std::vector<double>& flows) const;
  /// The potential of every vertex from those of the core and the loss of every edge.
  void unfold_potentials(std::span<const double> core_potentials, std::span<const double> losses,
                         std::vector<double>& potentials) const;

  /// Gives every vertex the mark of the core vertex that it hangs from.
  [[nodiscard]] std::vector<std::uint8_t> unfold_marks(
      std::span<const std::uint8_t> core_marks) const;

 private:
  class Builder;
  template <class Value, class Carry>
  void spread(std::span<const Value> core_values, std::vector<Value>& values, Carry carry) const;

  Core core_;
  std::vector<Membership> memberships_;
  std::vector<Index> in_core_;  ///< By circuit vertex: its position in the core, or no_index.
  std::vector<Step> trees_;     ///< Leaves first.
  std::vector<Step> steps_;
  std::vector<Index> first_step_;
};

}  // namespace zetaflow
