#include "solver/studies/sizing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/network/switching.hpp"
#include "solver/studies/goal_seek/goal_seek.hpp"
#include "solver/studies/least_cost/search.hpp"
#include "solver/studies/obstacles.hpp"

namespace zetaflow::studies {
namespace {

/// More for small networks, whose solves are cheap, so that the time grows slowly with size.
std::size_t default_budget(const Design& design) {
  const std::size_t links = design.cases.front().network.links().size();
  const std::size_t solves = std::clamp<std::size_t>(5'000'000 / (links + 1), 2'000, 50'000);
  // Adjustments build their laws anew for every solve, which takes longer than the solve.
  return design.adjustments.empty() ? solves * design.cases.size() : solves;
}

/// The product that the link has, or else the dearest.
Index present_choice(const Rig& rig, std::size_t position) {
  const Selection& selection = rig.design().selections[position];
  const auto choices = rig.choices(position);
  const auto found = std::find_if(choices.begin(), choices.end() - 1, [&](const Choice& choice) {
    return has_product(rig.network(0), selection, (*selection.products)[choice.product]);
  });
  return static_cast<Index>(found - choices.begin());
}

/// The value nearest to the file's, within the bounds, that the component takes.
double first_value(const Design& design, const Adjustment& adjustment, Network& scratch) {
  const double given = value_of(design.cases.front().network, adjustment.variable);
  const double nearest = std::isnan(given)
                             ? (adjustment.minimum + adjustment.maximum) / 2
                             : std::clamp(given, adjustment.minimum, adjustment.maximum);
  std::vector<double> values{nearest};
  for (int i = 0; i <= 32; ++i)
    values.push_back(std::lerp(adjustment.minimum, adjustment.maximum, i / 32.0));
  std::ranges::stable_sort(values, {}, [&](double value) { return std::abs(value - nearest); });
  std::string refusal;
  for (const double value : values) {
    try {
      set_value(scratch, adjustment.variable, value);
      return value;
    } catch (const InputError& error) {
      if (refusal.empty()) refusal = error.problems().front().message;
    }
  }
  throw InputError(fmt::format("no value between the bounds of '{}' can be used: {}",
                               address_of(scratch, adjustment.variable).text(), refusal),
                   "change its min and max");
}

Candidate as_given(const Rig& rig) {
  Candidate given;
  for (std::size_t i = 0; i < rig.design().selections.size(); ++i) {
    given.choices.push_back(present_choice(rig, i));
  }
  Network scratch = rig.network(0);
  for (const Adjustment& adjustment : rig.design().adjustments) {
    given.values.push_back(first_value(rig.design(), adjustment, scratch));
  }
  return given;
}

Trial find_best(Rig& rig, const SizingOptions& options, Sizing& sizing) {
  const std::size_t budget = options.budget > 0 ? options.budget : default_budget(rig.design());
  const KeepGoing keep_going = [&](const Trial& best) {
    if (options.keep_going && !sizing.interrupted) {
      sizing.interrupted = !options.keep_going({rig.solves(), budget, best.feasible(), best.cost});
    }
    return !sizing.interrupted && rig.solves() < budget;
  };
  Random random(options.seed);
  const Candidate given = as_given(rig);
  if (given.choices.empty()) {
    Trial best = seek(rig, given, random, keep_going);
    sizing.found_after = rig.solves();
    return best;
  }
  SearchResult result = search(rig, given, budget, random, keep_going);
  sizing.proven = result.proven;
  sizing.found_after = result.found_after;
  if (result.best.feasible() || given.values.empty()) return std::move(result.best);
  // The goal seeks inside the search were hasty, and the misses to report should not be.
  Trial last = seek_from(rig, result.best.candidate, Effort::thorough,
                         [&](const Trial&) { return !sizing.interrupted; });
  return last.beats(result.best) ? last : result.best;
}

}  // namespace

VerifiedCase verify(Network network, std::span<const Requirement> requirements) {
  Solution solution = solve(network);
  const Network switched = with_switches(network, solution.switched);
  std::vector<Check> checks;
  for (const Requirement& each : requirements) checks.push_back(check(switched, solution, each));
  return {std::move(network), std::move(solution), std::move(checks)};
}

bool passes(const VerifiedCase& verified) {
  return verified.solution.converged && std::ranges::all_of(verified.checks, &Check::met);
}

Sizing size(const Design& design, const SizingOptions& options) {
  Rig rig(design);
  Sizing sizing;
  const Trial best = find_best(rig, options, sizing);
  sizing.solves = rig.solves();
  sizing.cost = best.cost;
  sizing.values = best.candidate.values;
  for (std::size_t i = 0; i < design.selections.size(); ++i) {
    sizing.products.push_back(rig.choices(i)[best.candidate.choices[i]].product);
  }
  if (!rig.apply(best.candidate)) {
    throw InputError(fmt::format("the components refused every design tried: {}", rig.refusal()),
                     "choose bounds and catalogues that fit each other");
  }
  for (std::size_t i = 0; i < design.cases.size(); ++i) {
    sizing.cases.push_back(verify(rig.network(i), design.cases[i].requirements));
  }
  sizing.feasible = std::ranges::all_of(sizing.cases, passes);
  sizing.proven = sizing.proven && sizing.feasible == best.feasible();
  if (!sizing.feasible) sizing.obstacles = obstacles(rig, best.candidate);
  return sizing;
}

}  // namespace zetaflow::studies
