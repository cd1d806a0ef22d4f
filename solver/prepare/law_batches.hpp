// The terms of many edges, sorted by plugin so that each is called with contiguous arrays.
#pragma once

#include "solver/prepare/reduction.hpp"

namespace zetaflow {

/// The sum of the terms along a branch.
struct BranchLoss {
  double loss = 0;
  double slope = 0;
  double gross = 0;      ///< Σ |loss|.
  double stiffness = 0;  ///< Σ slope · |flow|; over `gross`, the local exponent of the law.
};

/// An edge's law where it was last evaluated.
struct Tangent {
  double flow = unknown;
  double loss = 0;
  double slope = 0;

  [[nodiscard]] double loss_at(double near) const { return loss + slope * (near - flow); }
};

/// The first guess gives even a part with no loss this much, so that such parts share a flow by
/// their bores and not by their order.
inline constexpr double least_guessed_loss = 0.01;

/// What all the batches of one system work on.
struct LawContext {
  const Circuit& circuit;
  const Load& load;
  Fluid fluid{};
  unsigned threads = 1;
  std::vector<Tangent> tangents{};  ///< By edge.
  std::vector<BranchLoss> sums{};   ///< By branch.
};

class LawBatches {
 public:
  explicit LawBatches(LawContext& context) : context_(context) {}

  void reset(std::size_t expected_edges);
  /// Add edges in their order, which is the order of their instances in memory.
  void add(Index edge, Membership member) {
    // Nearly every edge is one term, of the same plugin as the edge before.
    const Digest::Link* const link = context_.circuit.plain_link(edge);
    if (link == nullptr || latest_ == nullptr || latest_->kernel.component != link->component) {
      return add_terms(edge, member);
    }
    latest_->entries.push_back({link->instance, edge, member.branch, member.sign, Place::alone});
  }
  /// Takes the edge's terms again. They must be of the same plugins as before.
  void renew(Index edge);

  /// Adds each term of the wanted branches, at its share of the branch's flow, to that branch's
  /// sum.
  void evaluate(std::span<const std::uint8_t> wanted, std::span<const double> branch_flows);
  /// The same with each law replaced by its chord from rest to its typical flow, and with no flow
  /// in the branch. `stiffness` gets the coefficient of a quadratic law through that point.
  void evaluate_chords(std::span<const std::uint8_t> wanted);
  /// For edges in no branch: brings their tangents to the flows that the load gives them.
  void follow_load();

 private:
  /// Of a term among those of its edge, in the order of evaluation.
  enum class Place : std::uint8_t { alone, first, later };
  struct Entry {
    const void* instance;
    Index edge;
    Index branch;
    float weight;  ///< The count of like parts; negative for an edge against its branch.
    Place place;
  };
  struct Batch {
    Kernel kernel;
    std::vector<Entry> entries{};
  };

  void add_terms(Index edge, Membership member);
  Batch& batch_of(const Kernel& kernel);
  template <class Wanted, class FlowOf, class Take>
  void run(Wanted wanted, FlowOf flow_of, Take take) const;
  template <class FlowOf, class Take>
  void run_branches(std::span<const std::uint8_t> wanted, FlowOf flow_of, Take take) const;
  static void note(Tangent& tangent, const Entry& entry, double flow, Dual law);

  LawContext& context_;
  std::size_t expected_edges_ = 0;
  std::vector<Batch> batches_;
  Batch* latest_ = nullptr;
};

}  // namespace zetaflow
