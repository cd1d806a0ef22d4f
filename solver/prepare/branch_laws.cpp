#include "solver/prepare/branch_laws.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "solver/prepare/kernel_call.hpp"

namespace zetaflow {
namespace {

/// The loss, at its typical flow, that gives a scale to a branch that has none.
constexpr double token_loss = 100;

/// A change of flow by this share leaves a tangent within its square of the law.
constexpr double tangent_reach = 1e-7;

/// A share of the chord. A valve that is all but shut gets less, about its slope at a loss of a
/// micropascal, or steps would creep towards any small flow through it.
double least_slope(double chord, double flow) {
  const double loss = chord * flow;
  return chord * (loss < 1e8 ? 1e-7 : std::sqrt(1e-6 / loss));
}

}  // namespace

LawBatches& BranchLaws::batches_of(Membership member) {
  return member.sign == 0 ? trees_ : member.branch < circuit_.controls.size() ? controls_ : chains_;
}

void BranchLaws::build() {
  const Index branches = reduction_.core().branch_count();
  context_.fluid = network_.fluid();
  context_.tangents.assign(circuit_.edge_count(), {});
  context_.sums.resize(branches);
  controls_.reset(0);
  chains_.reset(reduction_.step_count());
  trees_.reset(circuit_.edge_count() - reduction_.step_count());
  for (Index edge = 0; edge < circuit_.edge_count(); ++edge) {
    const Membership member = reduction_.membership(edge);
    batches_of(member).add(edge, {member.branch, std::copysign(1.0F, member.sign)});
  }
  scales_.resize(branches);
  summed_flows_.resize(branches);
  stale_.assign(branches, true);
  trees_are_current_ = scales_are_current_ = false;
  bounded_flows_.resize(circuit_.controls.size());
  chords_.resize(circuit_.controls.size());
  fitting_losses_.assign(circuit_.controls.size(), 0);
}

void BranchLaws::renew(Index edge) {
  const Membership member = reduction_.membership(edge);
  batches_of(member).renew(edge);
  trees_are_current_ &= member.sign != 0;
  if (member.sign == 0) return;
  if (std::exchange(scales_are_current_, false)) std::ranges::fill(stale_, false);
  stale_[member.branch] = true;
}

void BranchLaws::follow_changes(bool new_load) {
  if (new_load || !trees_are_current_) trees_.follow_load();
  trees_are_current_ = true;
  evaluated_flows_.assign(stale_.size(), unknown);
  chords_are_current_ = false;
  if (!scales_are_current_) measure();
}

/// Finds the scales of the stale branches, and leaves their linear stand-ins in the sums.
void BranchLaws::measure() {
  std::ranges::fill(context_.sums, BranchLoss{});
  chains_.evaluate_chords(stale_);
  for (Index b = 0; b < stale_.size(); ++b) {
    if (!stale_[b]) continue;
    BranchLoss& sum = context_.sums[b];
    const double flow = circuit_.typical_flows[reduction_.steps_of(b).front().edge];
    double chord = sum.stiffness > 0 ? sum.slope : 0, at_rest = 0;
    if (b < circuit_.controls.size()) {
      const Control& control = circuit_.controls[b];
      const double start = std::clamp(flow, control.least, control.most);
      const Dual at_start = control_loss(b, start);
      if (!control.passive) at_rest = control_loss(b, 0).value;
      const double rise = at_start.value - at_rest;
      chord = start != 0 ? std::abs(rise / start) : control_loss(b, -flow).value / -flow;
      sum = control.passive
                ? BranchLoss{0, std::max(chord, least_guessed_loss / flow), 0, chord / flow}
                : BranchLoss{at_start.value, at_start.slope, 0, 0};
    }
    if (!(chord > 0)) chord = token_loss / flow;
    if (b < chords_.size()) chords_[b] = chord;
    scales_[b] = {flow, least_slope(chord, flow), std::exchange(sum.stiffness, 0), at_rest};
  }
  cross_slopes_.clear();
  scales_are_current_ = true;
  chords_are_current_ = std::ranges::find(stale_, false) == stale_.end();
}

void BranchLaws::linearise_cold(std::vector<double>& flows) {
  if (!chords_are_current_) {
    std::ranges::fill(stale_, true);
    measure();
  }
  flows.assign(stale_.size(), 0);
  evaluated_flows_.assign(stale_.size(), unknown);
  for (Index c = 0; c < circuit_.controls.size(); ++c) {
    const Control& control = circuit_.controls[c];
    if (!control.passive) flows[c] = std::clamp(scales_[c].flow, control.least, control.most);
  }
}

void BranchLaws::evaluate(std::span<const double> flows) {
  evaluated_flows_.assign(stale_.size(), unknown);
  update(flows);
}

void BranchLaws::update(std::span<const double> flows) {
  const std::span<BranchLoss> sums = context_.sums;
  const std::span<const BranchScale> scales = scales_;
  const std::span<double> summed = summed_flows_, evaluated = evaluated_flows_;
  const std::span<std::uint8_t> stale = stale_;
  for (std::size_t b = circuit_.controls.size(); b < flows.size(); ++b) {
    BranchLoss& sum = sums[b];
    const double drift = std::abs(flows[b] - evaluated[b]);
    // The second bound is for a thin pipe that stands still between two that flow.
    if (drift <= tangent_reach * std::abs(flows[b]) &&
        scales[b].quadratic * drift * drift <= tangent_reach * tangent_reach * sum.gross) {
      stale[b] = false;
      sum.loss += sum.slope * (flows[b] - summed[b]);
    } else {
      stale[b] = true;
      sum = {};
      evaluated[b] = flows[b];
    }
    summed[b] = flows[b];
  }
  chains_.evaluate(stale_, flows);
  evaluate_controls(flows);
}

void BranchLaws::evaluate_controls(std::span<const double> flows) {
  const std::span<const Control> controls = circuit_.controls;
  chords_are_current_ = false;
  // Most stand at a bound, and need no new look unless a fitting adds to them.
  const bool has_fittings = !network_.fittings().empty();
  for (Index c = 0; c < controls.size(); ++c) {
    const bool moved = std::exchange(evaluated_flows_[c], flows[c]) != flows[c];
    stale_[c] = moved || has_fittings;
    if (!stale_[c]) continue;
    bounded_flows_[c] = std::clamp(flows[c], controls[c].least, controls[c].most);
    context_.sums[c] = {};
    fitting_losses_[c] = 0;
  }
  controls_.evaluate(stale_, bounded_flows_);
  // Beyond its bounds a law goes on straight, until the active set puts the flow back.
  for (Index c = 0; c < controls.size(); ++c) {
    if (!stale_[c]) continue;
    BranchLoss& sum = context_.sums[c];
    if (!controls[c].passive) sum.gross = 0;
    if (flows[c] == bounded_flows_[c]) continue;
    const double slope = std::max(sum.slope, chords_[c]);
    sum = {sum.loss + slope * (flows[c] - bounded_flows_[c]), slope, 0, 0};
  }
  cross_slopes_.clear();
  for (const Fitting& fitting : network_.fittings()) add_fitting(fitting, flows);
}

void BranchLaws::add_fitting(const Fitting& fitting, std::span<const double> flows) {
  const std::span<const Control> controls = circuit_.controls;
  const std::size_t size = fitting.links.size();
  std::array<Index, ZF_MAX_PORTS> legs{};
  std::array<double, ZF_MAX_PORTS> inward{}, inflows{}, losses{};
  std::array<double, std::size_t{ZF_MAX_PORTS} * ZF_MAX_PORTS> jacobian{};
  double net = 0, gross = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const Index link = fitting.links[i];
    if (circuit_.roles[link] == Role::closed) continue;
    legs[i] = static_cast<Index>(std::ranges::lower_bound(controls, link, {}, &Control::edge) -
                                 controls.begin());
    inward[i] = circuit_.ends[link].to == fitting.node ? 1 : -1;
    inflows[i] = inward[i] * flows[legs[i]];
    net += inflows[i];
    gross += std::abs(inflows[i]);
  }
  // The plugin is promised flows that balance, which those of an early iteration may not.
  for (std::size_t i = 0; i < size && gross > 0; ++i) {
    inflows[i] -= net * std::abs(inflows[i]) / gross;
  }
  fitting.law.losses({inflows.data(), size}, network_.fluid(), {losses.data(), size},
                     {jacobian.data(), size * size});
  for (std::size_t i = 0; i < size; ++i) {
    if (inward[i] == 0) continue;
    BranchLoss& sum = context_.sums[legs[i]];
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
  const Control& bounds = circuit_.controls[control];
  const double within = std::clamp(flow, bounds.least, bounds.most);
  Dual sum;
  circuit_.each_term(bounds.edge, [&](const Term& term) {
    Dual one;
    call_kernel(term.kernel, {&term.instance, 1}, network_.fluid(), &within, &one.value,
                &one.slope);
    sum += one * term.count;
  });
  return sum;
}

}  // namespace zetaflow
