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
  double least_slope = 0;  ///< For a step, since at rest a quadratic law has none. Never 0.
  double quadratic = 0;    ///< Loss over flow squared, at the typical flow.
  double at_rest = 0;      ///< The loss at no flow.
};

class BranchLaws {
 public:
  BranchLaws(const Network& network, const Circuit& circuit, const Reduction& reduction,
             const Load& load, unsigned threads)
      : network_(network),
        circuit_(circuit),
        reduction_(reduction),
        context_{circuit, load, {}, threads} {}

  /// After a change of layout or of many laws.
  void build();
  /// After a change in the laws of one edge.
  void renew(Index edge);
  /// After either of these, or a change of load.
  void follow_changes(bool new_load);

  /// A linear stand-in for each law, and the flows at which it is taken: the first guess needs no
  /// flows, and leaves an idle loop exactly idle.
  void linearise_cold(std::vector<double>& flows);
  void evaluate(std::span<const double> flows);
  /// The same, except that a chain whose flow has hardly moved since it was last evaluated follows
  /// its tangent, which that close is its law to rounding error.
  void update(std::span<const double> flows);
  /// After a change in the flows of controls alone.
  void evaluate_controls(std::span<const double> flows);
  /// The law of one control within its bounds, without any fitting at its ends.
  [[nodiscard]] Dual control_loss(Index control, double flow) const;

  /// By edge, and without fittings. That of a control is taken within its bounds.
  [[nodiscard]] std::span<const Tangent> tangents() const { return context_.tangents; }

  [[nodiscard]] std::span<const BranchLoss> sums() const { return context_.sums; }
  [[nodiscard]] std::span<const BranchScale> scales() const { return scales_; }
  [[nodiscard]] std::span<const CrossSlope> cross_slopes() const { return cross_slopes_; }
  /// By control: the part of its loss that fittings cause.
  [[nodiscard]] std::span<const double> fitting_losses() const { return fitting_losses_; }

 private:
  LawBatches& batches_of(Membership member);
  void measure();

  void add_fitting(const Fitting& fitting, std::span<const double> flows);

  const Network& network_;
  const Circuit& circuit_;
  const Reduction& reduction_;
  LawContext context_;
  LawBatches controls_{context_}, chains_{context_}, trees_{context_};
  std::vector<BranchScale> scales_;
  std::vector<std::uint8_t> stale_;  ///< By branch: to be worked out again.
  /// By branch: the flow that its sum is for, and that at which its terms were evaluated.
  std::vector<double> summed_flows_, evaluated_flows_;
  std::vector<CrossSlope> cross_slopes_;
  std::vector<double> bounded_flows_, fitting_losses_;
  std::vector<double> chords_;  ///< By control: loss over flow, at the typical flow.
  bool trees_are_current_ = false;
  bool scales_are_current_ = false;
  bool chords_are_current_ = false;
};

}  // namespace zetaflow
