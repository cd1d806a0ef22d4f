#include "solver/newton/newton_step.hpp"

#include <Eigen/Core>

#include "solver/newton/slopes.hpp"
#include "solver/tolerance.hpp"

namespace zetaflow {
namespace {

/// No real step multiplies the largest flow by this.
constexpr double runaway_growth = 1e4;
/// Flows are taken to this share of themselves, plus a hundredth of it of the largest.
constexpr double flow_accuracy = 1e-7;

auto array_of(const std::vector<double>& values) {
  return Eigen::ArrayXd::Map(values.data(), std::ssize(values));
}

}  // namespace

void NewtonStep::find_misses() {
  const std::span<const BranchLoss> sums = laws_.sums();
  const std::span<const Ends> branches = core_.branches;
  const std::span<const double> potentials = state_.potentials;
  misses_.resize(branches.size());
  const std::span<double> misses = misses_;
  for (std::size_t b = 0; b < branches.size(); ++b) {
    misses[b] = potentials[branches[b].from] - potentials[branches[b].to] - sums[b].loss;
  }
  for (const Index c : not_open_) misses[c] = 0;
}

void NewtonStep::read_modes() {
  not_open_.clear();
  for (Index c = 0; c < state_.valves.size(); ++c) {
    if (!is_open(c)) not_open_.push_back(c);
  }
  find_misses();
}

void NewtonStep::linearise(bool anticipate, bool with_falling_slopes) {
  const std::span<const BranchLoss> sums = laws_.sums();
  const std::span<const BranchScale> scales = laws_.scales();
  linear_.holds.clear();
  linear_.pins.clear();
  linear_.cross_slopes.clear();
  if (with_falling_slopes) {
    linear_.cross_slopes.assign(laws_.cross_slopes().begin(), laws_.cross_slopes().end());
  }

  const bool any_falls =
      find_conductances(sums, scales, std::span(misses_).first(anticipate ? misses_.size() : 0),
                        linear_.conductances);
  for (Index b = 0; b < (any_falls ? core_.branch_count() : state_.valves.size()); ++b) {
    double& conductance = linear_.conductances[b];
    if (!is_open(b)) {
      const Valve& valve = state_.valves[b];
      if (valve.mode == Mode::holding) linear_.holds.push_back({b, valve.watched, scales[b].flow});
      conductance = 0;
    } else if (sums[b].slope < 0) {
      const double stand_in = usable_slope(sums[b], scales[b]);
      conductance = 1 / stand_in;
      if (with_falling_slopes) linear_.cross_slopes.push_back({b, b, sums[b].slope - stand_in});
    } else if (anticipate && scales[b].at_rest < 0) {
      conductance = driven_conductance(sums[b], scales[b], state_.flows[b], misses_[b]);
    }
  }
  for (const Zone& zone : zones_.all()) linear_.pins.push_back(zone.pin);
}

/// What would meet the linearised laws if no potential moved.
void NewtonStep::find_changes() {
  changes_.resize(misses_.size());
  for (std::size_t b = 0; b < misses_.size(); ++b)
    changes_[b] = linear_.conductances[b] * misses_[b];
}

void NewtonStep::draw_demands() {
  rises_.resize(core_.vertex_count());
  for (std::size_t v = 0; v < rises_.size(); ++v) rises_[v] = -load_.demands[v];
}

template <class FlowOf>
void NewtonStep::carry(FlowOf flow_of) {
  const std::span<const Ends> branches = core_.branches;
  for (std::size_t b = 0; b < branches.size(); ++b) {
    const double flow = flow_of(b);
    rises_[branches[b].from] -= flow;
    rises_[branches[b].to] += flow;
  }
}

bool NewtonStep::find_direction(Kind kind, bool with_falling_slopes) {
  linearise(kind == Kind::full || kind == Kind::searched, with_falling_slopes);
  if (!linear_.factorise(kind == Kind::searched)) return false;
  find_changes();
  draw_demands();
  carry([this](std::size_t b) { return state_.flows[b] + changes_[b]; });
  linear_.solve(changes_, rises_, 1e-15 * largest_flow_);
  for (std::size_t v = 0; v < rises_.size(); ++v) state_.potentials[v] += rises_[v];
  if (kind >= Kind::searched) find_misses();
  return true;
}

LinearNetwork& NewtonStep::jacobian() {
  read_modes();
  linearise(false, true);
  if (!linear_.factorise(false)) throw std::runtime_error("the network's Jacobian is singular");
  return linear_;
}

void NewtonStep::move_flows(double share) {
  for (std::size_t b = 0; b < start_.size(); ++b) state_.flows[b] = start_[b] + share * changes_[b];
  laws_.update(state_.flows);
  find_misses();
}

/// The derivative, along the step, of Σ ∫ (loss − drop) dQ. For rising laws that sum is convex, and
/// least at the solution.
double NewtonStep::energy_slope() const { return -(array_of(changes_) * array_of(misses_)).sum(); }

/// False position on the energy's slope, kept off the ends of the bracket.
void NewtonStep::search(double start_slope, double allowed_overshoot) {
  double short_share = 0, short_slope = start_slope;
  double long_share = 1, long_slope = energy_slope();
  if (long_slope <= -allowed_overshoot * start_slope) return;
  for (int trial = 0; trial < 20; ++trial) {
    const double part = std::clamp(short_slope / (short_slope - long_slope), 0.1, 0.9);
    const double share = short_share + part * (long_share - short_share);
    move_flows(share);
    const double slope = energy_slope();
    if (slope >= 0.3 * start_slope && slope <= -allowed_overshoot * start_slope) return;
    (slope < 0 ? short_share : long_share) = share;
    (slope < 0 ? short_slope : long_slope) = slope;
  }
}

NewtonStep::Outcome NewtonStep::take(Kind kind, double largest_flow) {
  const bool searches = kind >= Kind::searched;
  start_ = state_.flows;
  largest_flow_ = largest_flow;
  // A searched step goes on from where the last one ended.
  if (!searches) read_modes();
  if (!find_direction(kind, searches)) return Outcome::singular;
  double start_slope = searches ? energy_slope() : 0;
  // Falling slopes can aim the exact step at an unstable state. Without them it always descends.
  if (start_slope > 0 && !linear_.cross_slopes.empty()) {
    if (!find_direction(kind, false)) return Outcome::singular;
    start_slope = energy_slope();
  }
  if (!std::isfinite(array_of(changes_).sum())) return Outcome::singular;
  const double longest = largest_magnitude(changes_);
  double typical = largest_flow;
  if (longest > runaway_growth * typical) {
    for (const BranchScale& scale : laws_.scales()) raise_to(typical, scale.flow);
  }
  const bool runaway = longest > runaway_growth * typical;
  if (runaway) {
    for (double& change : changes_) change *= runaway_growth * typical / longest;
    start_slope *= runaway_growth * typical / longest;
  }
  move_flows(1);
  if (start_slope < 0) search(start_slope, kind == Kind::cautious ? 0.02 : 0.5);
  return runaway ? Outcome::runaway : Outcome::taken;
}

void NewtonStep::retreat() {
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (b >= state_.valves.size() || is_open(b) || state_.valves[b].mode == Mode::holding) {
      state_.flows[b] = start_[b];
    }
  }
  laws_.evaluate(state_.flows);
}

double NewtonStep::worst_miss() const { return largest_magnitude(misses_); }

bool NewtonStep::meets_laws(double pressure_tolerance) const {
  const std::span<const BranchLoss> sums = laws_.sums();
  for (std::size_t b = 0; b < misses_.size(); ++b) {
    const double miss = std::abs(misses_[b]);
    if (miss <= pressure_tolerance) continue;
    const double rounding = 1e-15 * (sums[b].gross + std::abs(sums[b].slope * state_.flows[b]));
    if (!(miss <= pressure_tolerance + rounding)) return false;
  }
  return true;
}

/// Small residuals alone would let the flow in a wide, idle pipe be far off, or a pressure behind a
/// valve that barely sways what it holds. So the error is estimated too, as the step that the last
/// factorisation would take from here.
bool NewtonStep::has_converged(double pressure_tolerance, double largest_flow, Kind kind) {
  if (kind == Kind::cold || !meets_laws(pressure_tolerance)) return false;
  draw_demands();
  carry([this](std::size_t b) { return state_.flows[b]; });
  for (const Zone& zone : zones_.all()) rises_[zone.pin] = 0;
  for (Index v = 0; v < core_.vertex_count(); ++v) {
    if (!(std::abs(rises_[v]) <= 0.1 * flow_tolerance(largest_flow)) && !core_.fixed[v])
      return false;
  }
  find_changes();
  carry([this](std::size_t b) { return changes_[b]; });
  linear_.solve(changes_, rises_, 1e-15 * largest_flow);
  const double idle_share = kind == Kind::cautious ? 1e-8 : 1e-11;
  for (Index b = 0; b < core_.branch_count(); ++b) {
    const double allowed = flow_accuracy * (std::abs(state_.flows[b]) + 0.01 * largest_flow) +
                           idle_share * laws_.scales()[b].flow;
    if (!(std::abs(changes_[b]) <= allowed)) return false;
  }
  return std::ranges::all_of(
      rises_, [&](double rise) { return std::abs(rise) <= 10 * pressure_tolerance; });
}

}  // namespace zetaflow
