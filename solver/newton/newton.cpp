#include "solver/newton/newton.hpp"

#include <Eigen/Core>

#include "solver/tolerance.hpp"

namespace zetaflow {
namespace {

using Kind = NewtonStep::Kind;

/// Up to here modes change after every step, which is quick and nearly always enough. After it they
/// change only on converged flows, which is sure.
constexpr int early_iterations = 20;
/// Steps with one set of modes before the steps turn cautious, and before the modes are judged
/// although the flows never converged.
constexpr int bold_steps = 10;
constexpr int patience = 60;
constexpr int cold_guesses = 5;
/// Before convergence, only a clear breach of a bound changes a mode.
constexpr double early_looseness = 1e3;
constexpr double absurd_flow = 1e12;

}  // namespace

Newton::Newton(const Circuit& circuit, const Reduction& reduction, BranchLaws& laws,
               const Load& load)
    : circuit_(circuit),
      reduction_(reduction),
      laws_(laws),
      load_(load),
      active_(circuit, reduction.core(), laws, load, state_),
      step_(reduction.core(), laws, load, active_.zones(), state_) {}

void Newton::prepare() {
  state_.valves = valves_of(circuit_, reduction_);
  active_.prepare();
  step_.prepare();
}

void Newton::reset() {
  const Core& core = reduction_.core();
  iterations_ = 0;
  state_.valves = valves_of(circuit_, reduction_);
  state_.flows.assign(core.branch_count(), 0);
  Spread given;
  for (Index v = 0; v < core.vertex_count(); ++v) {
    if (core.fixed[v]) given.include(circuit_.potentials[core.vertices[v]]);
  }
  state_.potentials.resize(core.vertex_count());
  largest_demand_ = largest_magnitude(load_.demands);
  for (Index v = 0; v < core.vertex_count(); ++v) {
    state_.potentials[v] =
        core.fixed[v] ? circuit_.potentials[core.vertices[v]] : std::max(given.highest, 0.0);
  }
}

/// Makes the flows agree with the modes, and drops a mode that a valve cannot have.
void Newton::impose_modes() {
  for (Index c = 0; c < state_.valves.size(); ++c) {
    Valve& valve = state_.valves[c];
    const bool can_hold = valve.regulates() && !reduction_.core().fixed[valve.watched];
    if (valve.mode == Mode::holding && !can_hold) valve.mode = Mode::open;
    if (valve.mode == Mode::at_least && valve.least == -unbounded) valve.mode = Mode::open;
    if (valve.mode == Mode::at_most && valve.most == unbounded) valve.mode = Mode::open;
    if (valve.least == valve.most) valve.mode = Mode::at_least;
    if (valve.mode == Mode::at_least) state_.flows[c] = valve.least;
    if (valve.mode == Mode::at_most) state_.flows[c] = valve.most;
  }
  measure();
  active_.start(slack());
}

bool Newton::run_cold(Pace pace, const std::function<void(int, double)>& progress) {
  reset();
  for (Valve& valve : state_.valves) {
    const bool limits = valve.most > 0 && valve.most < unbounded;
    if (pace == Pace::quick) valve.mode = limits ? Mode::at_most : Mode::holding;
  }
  impose_modes();
  forget_flows();
  return iterate(Kind::cold, pace, progress);
}

void Newton::forget_flows() {
  laws_.linearise_cold(state_.flows);
  for (Index c = 0; c < state_.valves.size(); ++c) {
    const Valve& valve = state_.valves[c];
    if (valve.mode == Mode::at_least) state_.flows[c] = valve.least;
    if (valve.mode == Mode::at_most) state_.flows[c] = valve.most;
  }
}

bool Newton::run_warm(const std::function<void(Iterate&)>& guess,
                      const std::function<void(int, double)>& progress) {
  reset();
  guess(state_);
  impose_modes();
  laws_.evaluate(state_.flows);
  return iterate(Kind::full, Pace::quick, progress);
}

void Newton::measure() {
  largest_flow_ = std::max(largest_demand_, largest_magnitude(state_.flows));
  const Zones& zones = active_.zones();
  Spread spread;
  if (zones.all().empty() && !state_.potentials.empty()) {
    const auto potentials =
        Eigen::ArrayXd::Map(state_.potentials.data(), std::ssize(state_.potentials));
    spread = {potentials.minCoeff(), potentials.maxCoeff()};
  } else {
    for (Index v = 0; v < state_.potentials.size(); ++v) {
      if (zones.of(v) == no_index) spread.include(state_.potentials[v]);
    }
  }
  pressure_tolerance_ = 0.4 * pressure_tolerance(spread);
}

Slack Newton::slack(double looseness) const {
  return {0.1 * looseness * flow_tolerance(largest_flow_), looseness * pressure_tolerance_};
}

Newton::Next Newton::judge_modes(bool converged) {
  const ActiveSet::Verdict verdict = active_.pivot(slack());
  if (verdict == ActiveSet::Verdict::changed) return Next::new_modes;
  if (verdict == ActiveSet::Verdict::exhausted) return Next::give_up;
  // Flows that rounding keeps astir may still be a solution, but runaway ones are not.
  const auto is_in_scale = [&](const BranchScale& scale) {
    return largest_flow_ < 1e3 * scale.flow;
  };
  if (!converged && std::ranges::none_of(laws_.scales(), is_in_scale)) return Next::give_up;
  return active_.finish(slack()) ? Next::new_modes : Next::rest;
}

bool Newton::iterate(Kind kind, Pace pace, const std::function<void(int, double)>& progress) {
  // Single pivots take some ten steps for each valve that has to change.
  const int limit = 2000 + 20 * static_cast<int>(std::min<std::size_t>(state_.valves.size(), 400));
  for (int steps = 1; iterations_ < limit; ++steps) {
    const NewtonStep::Outcome outcome = step_.take(kind, largest_flow_);
    ++iterations_;
    if (outcome == NewtonStep::Outcome::singular) return false;
    measure();
    if (progress) progress(iterations_, step_.worst_miss());
    const bool converged = step_.has_converged(pressure_tolerance_, largest_flow_, kind);
    const bool runaway = outcome == NewtonStep::Outcome::runaway;
    const bool stuck = steps >= patience || largest_flow_ > absurd_flow;
    Next next = Next::same_modes;
    if (converged || stuck) {
      next = judge_modes(converged);
    } else if (kind == Kind::cold) {
      // A guess with a zone out of balance is no guess.
      if (iterations_ < cold_guesses && active_.anchor_solved(slack(early_looseness))) {
        forget_flows();
        continue;
      }
    } else if (pace == Pace::quick && iterations_ <= early_iterations &&
               active_.pivot_early(slack(early_looseness))) {
      next = Next::new_modes;
    }
    if (next == Next::rest || next == Next::give_up) return next == Next::rest;
    if (next == Next::new_modes) {
      if (!converged && (runaway || stuck)) step_.retreat();
      steps = 0;
    }
    const bool balanced = next == Next::same_modes && (!runaway || kind >= Kind::searched);
    kind = !balanced ? Kind::full : steps < bold_steps ? Kind::searched : Kind::cautious;
  }
  return false;
}

}  // namespace zetaflow
