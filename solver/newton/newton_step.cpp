#include "solver/newton/newton_step.hpp"

#include "solver/tolerance.hpp"

namespace zetaflow {
namespace {

/// The least slope, as a share of the law's chord: at rest a quadratic law has none.
constexpr double least_slope = 1e-7;
/// No real step multiplies the largest flow by this.
constexpr double runaway_growth = 1e4;
/// Flows are taken to this share of themselves, plus a hundredth of it of the largest.
constexpr double flow_accuracy = 1e-7;

/// The slope of the chord from the present point to where the law is heading, were it a power of
/// the flow. It tends to the plugin's derivative as the miss goes to zero, and it spares Newton's
/// method its overshoot from near rest and its slow halving towards rest.
double anticipated_slope(const BranchLoss& law, double quadratic, double miss) {
  // The power −1: the same work at any flow.
  if (law.loss < 0 && std::abs(law.stiffness + law.loss) < -1e-9 * law.loss && law.gross == 0) {
    return law.slope * std::clamp(1 + miss / law.loss, 0.1, 10.0);
  }
  if (std::abs(miss) < 1e-4 * law.gross) return law.slope;
  if (!(law.gross > 1e-100) || std::abs(miss) > 3 * law.gross) {
    return std::max(law.slope, std::sqrt(quadratic * std::abs(miss)));
  }
  const double over_gross = 1 / law.gross;
  const double bend =
      std::clamp(law.stiffness * over_gross - 1, 0.0, 1.0) * std::abs(law.loss) * over_gross;
  const double ratio = 1 + (law.loss < 0 ? -miss : miss) * over_gross;
  const double root = std::sqrt(std::abs(ratio));
  const double mean = ratio >= 0 ? 1 + root : (1 - ratio) / (1 + root);
  return law.slope * (1 + bend * (mean / 2 - 1));
}

}  // namespace

void NewtonStep::linearise(bool anticipate, bool with_falling_slopes) {
  const std::span<const BranchLoss> sums = laws_.sums();
  const std::span<const BranchScale> scales = laws_.scales();
  linear_.holds.clear();
  linear_.pins.clear();
  linear_.cross_slopes.clear();
  if (with_falling_slopes) {
    linear_.cross_slopes.assign(laws_.cross_slopes().begin(), laws_.cross_slopes().end());
  }
  changes_.resize(core_.branch_count());
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (!is_open(b)) {
      const Valve& valve = state_.valves[b];
      if (valve.mode == Mode::holding) linear_.holds.push_back({b, valve.watched, scales[b].flow});
      linear_.conductances[b] = changes_[b] = 0;
      continue;
    }
    changes_[b] = state_.drop(core_.branches[b]) - sums[b].loss;
    double slope = std::max(std::abs(sums[b].slope), least_slope * scales[b].chord);
    if (sums[b].slope < 0) {
      if (with_falling_slopes) linear_.cross_slopes.push_back({b, b, sums[b].slope - slope});
    } else if (anticipate) {
      slope = std::max(anticipated_slope(sums[b], scales[b].quadratic, changes_[b]),
                       least_slope * scales[b].chord);
    }
    linear_.conductances[b] = 1 / slope;
  }
  for (const Zone& zone : zones_.all()) linear_.pins.push_back(zone.pin);
}

void NewtonStep::find_surpluses(std::vector<double>& surpluses) const {
  surpluses.resize(core_.vertex_count());
  for (Index v = 0; v < core_.vertex_count(); ++v) surpluses[v] = -load_.demands[v];
  for (Index b = 0; b < core_.branch_count(); ++b) {
    surpluses[core_.branches[b].from] -= state_.flows[b];
    surpluses[core_.branches[b].to] += state_.flows[b];
  }
}

bool NewtonStep::find_direction(Kind kind, bool with_falling_slopes) {
  linearise(kind == Kind::full || kind == Kind::searched, with_falling_slopes);
  if (!linear_.factorise(kind == Kind::searched)) return false;
  for (Index b = 0; b < core_.branch_count(); ++b) changes_[b] *= linear_.conductances[b];
  find_surpluses(rises_);
  linear_.solve(changes_, rises_, 1e-15 * largest_flow_);
  for (Index v = 0; v < core_.vertex_count(); ++v) state_.potentials[v] += rises_[v];
  return true;
}

LinearNetwork& NewtonStep::jacobian() {
  linearise(false, true);
  if (!linear_.factorise(false)) throw std::runtime_error("the network's Jacobian is singular");
  return linear_;
}

void NewtonStep::move_flows(double share) {
  for (Index b = 0; b < core_.branch_count(); ++b) {
    state_.flows[b] = start_[b] + share * changes_[b];
  }
  laws_.evaluate(state_.flows);
}

/// The derivative, along the step, of Σ ∫ (loss − drop) dQ. For rising laws that sum is convex, and
/// least at the solution.
double NewtonStep::energy_slope() const {
  const std::span<const BranchLoss> sums = laws_.sums();
  double slope = 0;
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (is_open(b)) slope += changes_[b] * (sums[b].loss - state_.drop(core_.branches[b]));
  }
  return slope;
}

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
  if (!find_direction(kind, searches)) return Outcome::singular;
  double start_slope = searches ? energy_slope() : 0;
  // Falling slopes can aim the exact step at an unstable state. Without them it always descends.
  if (start_slope > 0 && !linear_.cross_slopes.empty()) {
    if (!find_direction(kind, false)) return Outcome::singular;
    start_slope = energy_slope();
  }
  double longest = 0, typical = largest_flow;
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (!std::isfinite(changes_[b])) return Outcome::singular;
    raise_to(longest, std::abs(changes_[b]));
    raise_to(typical, laws_.scales()[b].flow);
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

double NewtonStep::worst_miss() const {
  double worst = 0;
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (is_open(b))
      raise_to(worst, std::abs(state_.drop(core_.branches[b]) - laws_.sums()[b].loss));
  }
  return worst;
}

bool NewtonStep::meets_laws(double pressure_tolerance) const {
  const std::span<const BranchLoss> sums = laws_.sums();
  for (Index b = 0; b < core_.branch_count(); ++b) {
    if (!is_open(b)) continue;
    const double miss = std::abs(state_.drop(core_.branches[b]) - sums[b].loss);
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
  find_surpluses(rises_);
  for (const Zone& zone : zones_.all()) rises_[zone.pin] = 0;
  for (Index v = 0; v < core_.vertex_count(); ++v) {
    if (!core_.fixed[v] && !(std::abs(rises_[v]) <= 0.1 * flow_tolerance(largest_flow)))
      return false;
  }
  for (Index b = 0; b < core_.branch_count(); ++b) {
    changes_[b] = linear_.conductances[b] * (state_.drop(core_.branches[b]) - laws_.sums()[b].loss);
  }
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
