#include "solver/prepare/branch_laws.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "solver/prepare/kernel_call.hpp"

namespace zetaflow {
namespace {

/// The loss, at its typical flow, that gives a scale to a branch that has none.
constexpr double token_loss = 100;

}  // namespace

void BranchLaws::build(const Network& network, const Circuit& circuit, const Reduction& reduction,
                       unsigned threads) {
  network_ = &network;
  circuit_ = &circuit;
  reduction_ = &reduction;
  for (LawBatches* batches : {&controls_, &chains_, &trees_}) {
    batches->reset(circuit, network.fluid(), threads);
  }
  for (Index edge = 0; edge < circuit.edge_count(); ++edge) {
    const Membership member = reduction.membership(edge);
    if (member.branch == no_index) {
      trees_.add(edge, {0, 1});
    } else {
      (member.branch < circuit.controls.size() ? controls_ : chains_).add(edge, member);
    }
  }
  sums_.resize(reduction.core().branch_count());
  scales_.clear();
  bounded_flows_.resize(circuit.controls.size());
  fitting_losses_.assign(circuit.controls.size(), 0);
}

void BranchLaws::set_load(const Load& load) {
  for (LawBatches* batches : {&controls_, &chains_, &trees_}) batches->set_offsets(load);
  chords_are_current_ = false;
  if (scales_.size() != sums_.size()) measure();
}

/// Leaves the linear stand-ins in `sums_`.
void BranchLaws::measure() {
  std::ranges::fill(sums_, BranchLoss{});
  chains_.evaluate_chords(sums_);
  scales_.resize(sums_.size());
  for (Index b = 0; b < sums_.size(); ++b) {
    BranchLoss& sum = sums_[b];
    const double flow = circuit_->typical_flows[reduction_->steps_of(b).front().edge];
    double chord = sum.stiffness > 0 ? sum.slope : 0;
    if (b < circuit_->controls.size()) {
      const Control& control = circuit_->controls[b];
      const double start = std::clamp(flow, control.least, control.most);
      const Dual at_start = control_loss(b, start);
      const double rise = at_start.value - (control.passive ? 0 : control_loss(b, 0).value);
      chord = start != 0 ? std::abs(rise / start) : control_loss(b, -flow).value / -flow;
      sum = control.passive
                ? BranchLoss{0, std::max(chord, least_guessed_loss / flow), 0, chord / flow}
                : BranchLoss{at_start.value, at_start.slope, 0, 0};
    }
    scales_[b] = {flow, chord > 0 ? chord : token_loss / flow, std::exchange(sum.stiffness, 0)};
  }
  cross_slopes_.clear();
  chords_are_current_ = true;
}

void BranchLaws::linearise_cold(std::vector<double>& flows) {
  if (!chords_are_current_) measure();
  flows.assign(sums_.size(), 0);
  for (Index c = 0; c < circuit_->controls.size(); ++c) {
    const Control& control = circuit_->controls[c];
    if (!control.passive) flows[c] = std::clamp(scales_[c].flow, control.least, control.most);
  }
}

void BranchLaws::evaluate(std::span<const double> flows) {
  std::fill(sums_.begin() + std::ssize(circuit_->controls), sums_.end(), BranchLoss{});
  chains_.evaluate(flows, sums_);
  evaluate_controls(flows);
}

void BranchLaws::evaluate_controls(std::span<const double> flows) {
  const std::span<const Control> controls = circuit_->controls;
  chords_are_current_ = false;
  for (Index c = 0; c < controls.size(); ++c) {
    bounded_flows_[c] = std::clamp(flows[c], controls[c].least, controls[c].most);
    sums_[c] = {};
    fitting_losses_[c] = 0;
  }
  controls_.evaluate(bounded_flows_, sums_);
  // Beyond its bounds a law goes on straight, until the active set puts the flow back.
  for (Index c = 0; c < controls.size(); ++c) {
    BranchLoss& sum = sums_[c];
    if (!controls[c].passive) sum.gross = 0;
    if (flows[c] == bounded_flows_[c]) continue;
    const double slope = std::max(sum.slope, scales_[c].chord);
    sum = {sum.loss + slope * (flows[c] - bounded_flows_[c]), slope, 0, 0};
  }
  cross_slopes_.clear();
  for (const Fitting& fitting : network_->fittings()) add_fitting(fitting, flows);
}

void BranchLaws::add_fitting(const Fitting& fitting, std::span<const double> flows) {
  const std::span<const Control> controls = circuit_->controls;
  const std::size_t size = fitting.links.size();
  std::array<Index, ZF_MAX_PORTS> legs{};
  std::array<double, ZF_MAX_PORTS> inward{}, inflows{}, losses{};
  std::array<double, std::size_t{ZF_MAX_PORTS} * ZF_MAX_PORTS> jacobian{};
  double net = 0, gross = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Index link = fitting.links[i];
    if (circuit_->roles[link] == Role::closed) continue;
    legs[i] = static_cast<Index>(std::ranges::lower_bound(controls, link, {}, &Control::edge) -
                                 controls.begin());
    inward[i] = circuit_->ends[link].to == fitting.node ? 1 : -1;
    inflows[i] = inward[i] * flows[legs[i]];
    net += inflows[i];
    gross += std::abs(inflows[i]);
  }
  // The plugin is promised flows that balance, which those of an early iteration may not.
  for (std::size_t i = 0; i < size && gross > 0; ++i) {
    inflows[i] -= net * std::abs(inflows[i]) / gross;
  }
  fitting.law.losses({inflows.data(), size}, network_->fluid(), {losses.data(), size},
                     {jacobian.data(), size * size});
  for (std::size_t i = 0; i < size; ++i) {
    if (inward[i] == 0) continue;
    BranchLoss& sum = sums_[legs[i]];
    sum.loss += inward[i] * losses[i];
    sum.gross = 0;
    fitting_losses_[legs[i]] += inward[i] * losses[i];
    for (std::size_t j = 0; j < size; ++j) {
      const double slope = inward[i] * inward[j] * jacobian[i * size + j];
      if (i == j && slope > 0) {
        sum.slope += slope;
      } else if (slope != 0) {
        cross_slopes_.push_back({legs[i], legs[j], slope});
      }
    }
  }
}

Dual BranchLaws::control_loss(Index control, double flow) const {
  const Control& bounds = circuit_->controls[control];
  const double within = std::clamp(flow, bounds.least, bounds.most);
  Dual sum;
  for (const Term& term : circuit_->terms_of(bounds.edge)) {
    Dual one;
    call_kernel(circuit_->kernels[term.kernel], {&term.instance, 1}, network_->fluid(), &within,
                &one.value, &one.slope);
    sum += one * term.count;
  }
  return sum;
}

void BranchLaws::edge_losses(std::vector<double>& losses) {
  // A tree's flows are all offset, so its terms share one branch that carries nothing.
  const double no_flow = 0;
  BranchLoss ignored;
  trees_.evaluate({&no_flow, 1}, {&ignored, 1});
  losses.assign(circuit_->edge_count(), 0);
  for (const LawBatches* batches : {&controls_, &chains_, &trees_}) batches->add_losses_to(losses);
}

void BranchLaws::edge_slopes(std::vector<double>& slopes) const {
  slopes.assign(circuit_->edge_count(), 0);
  for (const LawBatches* batches : {&controls_, &chains_, &trees_}) batches->add_slopes_to(slopes);
}

}  // namespace zetaflow
