// The terms of many edges, sorted by plugin so that each is called once with contiguous arrays.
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

/// The first guess gives even a part with no loss this much, so that such parts share a flow by
/// their bores and not by their order.
inline constexpr double least_guessed_loss = 0.01;

class LawBatches {
 public:
  void reset(const Circuit& circuit, const Fluid& fluid, unsigned threads);
  /// Add edges in their order, which is the order of their instances in memory.
  void add(Index edge, Membership membership) {
    for (const Term& term : circuit_->terms_of(edge)) {
      Batch& batch = batches_[term.kernel];
      batch.instances.push_back(term.instance);
      batch.places.push_back(
          {edge, membership.branch, membership.sign * static_cast<float>(term.count)});
    }
  }
  void set_offsets(const Load& load);

  /// Adds each term, at its share of its branch's flow, to that branch's sum.
  void evaluate(std::span<const double> branch_flows, std::span<BranchLoss> sums);
  /// The same with each law replaced by its chord from rest to its typical flow, and with no flow
  /// in the branch. `stiffness` gets the coefficient of a quadratic law through that point.
  void evaluate_chords(std::span<BranchLoss> sums);
  /// Adds each term's loss, or slope, as last evaluated to that of its edge.
  void add_losses_to(std::span<double> edges) const;
  void add_slopes_to(std::span<double> edges) const;

 private:
  struct Place {
    Index edge;
    Index branch;
    float weight;  ///< The count of like parts; negative for an edge against its branch.
  };
  struct Batch {
    std::vector<const void*> instances;
    std::vector<Place> places;

    std::vector<double> offsets, flows, losses, slopes;
  };
  void call(Index kernel);

  const Circuit* circuit_ = nullptr;
  Fluid fluid_;
  unsigned threads_ = 1;
  std::vector<Batch> batches_;
};

}  // namespace zetaflow
