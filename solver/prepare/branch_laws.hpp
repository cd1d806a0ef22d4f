// The loss of every branch of the core as a function of the flows.
#pragma once

#include "solver/prepare/law_batches.hpp"

namespace zetaflow {

/// How the loss of one branch changes with the flow of another, or beyond its own conductance.
struct CrossSlope {
  Index branch;
  Index by;
  double slope;
};

/// The size of a branch's law, which tells what counts as a small slope or flow there.
struct BranchScale {
  double flow = 0;
  double chord = 0;      ///< Loss over flow at the typical flow; positive even without any loss.
  double quadratic = 0;  ///< Loss over flow squared there.
};

class BranchLaws {
 public:
  void build(const Network& network, const Circuit& circuit, const Reduction& reduction,
             unsigned threads);
  void set_load(const Load& load);

  /// A linear stand-in for each law, and the flows at which it is taken: the first guess needs no
  /// flows, and leaves an idle loop exactly idle.
  void linearise_cold(std::vector<double>& flows);
  void evaluate(std::span<const double> flows);
  /// After a change in the flows of controls alone.
  void evaluate_controls(std::span<const double> flows);
  /// The law of one control within its bounds, without any fitting at its ends.
  [[nodiscard]] Dual control_loss(Index control, double flow) const;

  /// The loss of every edge, with the branches as last evaluated and without fittings.
  void edge_losses(std::vector<double>& losses);
  /// After edge_losses().
  void edge_slopes(std::vector<double>& slopes) const;

  [[nodiscard]] std::span<const BranchLoss> sums() const { return sums_; }
  [[nodiscard]] std::span<const BranchScale> scales() const { return scales_; }
  [[nodiscard]] std::span<const CrossSlope> cross_slopes() const { return cross_slopes_; }
  /// By control: the part of its loss that fittings cause.
  [[nodiscard]] std::span<const double> fitting_losses() const { return fitting_losses_; }

 private:
  void measure();
  void add_fitting(const Fitting& fitting, std::span<const double> flows);

  const Network* network_ = nullptr;
  const Circuit* circuit_ = nullptr;
  const Reduction* reduction_ = nullptr;
  LawBatches controls_, chains_, trees_;
  std::vector<BranchLoss> sums_;
  std::vector<BranchScale> scales_;
  std::vector<CrossSlope> cross_slopes_;
  std::vector<double> bounded_flows_, fitting_losses_;
  bool chords_are_current_ = false;
};

}  // namespace zetaflow
