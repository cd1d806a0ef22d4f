#include "solver/studies/rig.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/network/switching.hpp"
#include "solver/studies/usable_values.hpp"

namespace zetaflow::studies {
namespace {

/// The sketch's value of an adjusted parameter must not rule a product out, so if the line is
/// refused, try again with each such parameter at its bounds.
std::vector<Part> line_for(const Design& design, const OperatingCase& operating,
                           const Selection& selection, const Product& product) {
  const std::span<const Part> given = operating.network.parts(selection.link);
  try {
    return line_with(given, operating.overridden, selection, product);
  } catch (const InputError&) {
    for (const Adjustment& each : design.adjustments) {
      const Variable& variable = each.variable;
      if (variable.kind != Variable::Kind::part || variable.element != selection.link ||
          std::ranges::count(operating.overridden, variable) > 0) {
        continue;
      }
      for (const double bound : {each.minimum, each.maximum}) {
        std::vector<Part> line;
        const auto build = [&] {
          line =
              line_with(line_at(given, variable, bound), operating.overridden, selection, product);
        };
        if (is_taken(build)) return line;
      }
    }
    throw;
  }
}

std::vector<Choice> choices_for(const Design& design, const Selection& selection) {
  const Network& base = design.cases.front().network;
  std::vector<Choice> choices;
  std::string refusal;
  for (Index position = 0; position < selection.products->size(); ++position) {
    const Product& product = (*selection.products)[position];
    Choice choice{position, cost_of(base, selection, product), {}};
    try {
      for (const OperatingCase& operating : design.cases) {
        choice.lines.push_back(line_for(design, operating, selection, product));
      }
      choices.push_back(std::move(choice));
    } catch (const InputError& error) {
      refusal = error.problems().front().message;
    }
  }
  if (choices.empty()) {
    throw InputError(fmt::format("link '{}' takes no product of its catalogue: {}",
                                 base.links()[selection.link].id, refusal),
                     "add products that fit it, or leave the link out");
  }
  std::ranges::stable_sort(choices, {}, &Choice::cost);
  return choices;
}

}  // namespace

Rig::Rig(const Design& design) : design_(&design) {
  for (const OperatingCase& operating : design.cases) {
    for (const Requirement& requirement : operating.requirements) {
      conditions_.push_back({static_cast<Index>(benches_.size()), &requirement,
                             accepted(requirement), scale_of(requirement)});
    }
    Bench& bench = benches_.emplace_back(operating.network);
    for (const Adjustment& adjustment : design.adjustments)
      bench.bores.release(adjustment.variable);
  }
  for (const Selection& selection : design.selections) {
    choices_.push_back(choices_for(design, selection));
  }
  plan_links();
}

void Rig::plan_links() {
  std::map<Index, LinkPlan> by_link;
  for (std::size_t i = 0; i < choices_.size(); ++i)
    by_link[design_->selections[i].link].selection = i;
  for (std::size_t i = 0; i < design_->adjustments.size(); ++i) {
    const Variable& variable = design_->adjustments[i].variable;
    if (variable.kind == Variable::Kind::part) by_link[variable.element].adjustments.push_back(i);
  }
  for (auto& [link, plan] : by_link) {
    plan.link = link;
    plans_.push_back(std::move(plan));
  }
}

std::vector<Span> Rig::bounds(std::span<const Index> choices) {
  std::vector<Span> all;
  all.reserve(design_->adjustments.size());
  for (const Adjustment& each : design_->adjustments)
    all.push_back(declared_bounds(network(0), each));
  for (const LinkPlan& plan : plans_) {
    // With several on one link, what a component takes of each depends on the others.
    if (plan.adjustments.size() != 1) continue;
    const std::size_t position = plan.adjustments.front();
    const Index choice = plan.selection ? choices[*plan.selection] : 0;
    const auto [known, is_new] = known_bounds_.try_emplace({position, choice});
    if (is_new) {
      known->second =
          usable_bounds(plan.selection ? choices_[*plan.selection][choice].lines.front()
                                       : design_->cases.front().network.parts(plan.link),
                        design_->adjustments[position].variable, all[position]);
    }
    all[position] = known->second;
  }
  return all;
}

double Rig::cost_of(std::span<const Index> choices) const {
  double cost = 0;
  for (std::size_t i = 0; i < choices.size(); ++i) cost += choices_[i][choices[i]].cost;
  return cost;
}

bool Rig::is_overridden(std::size_t operating_case, const Variable& variable) const {
  return std::ranges::count(design_->cases[operating_case].overridden, variable) > 0;
}

bool Rig::is_applied(const LinkPlan& plan, const Candidate& candidate) const {
  const auto same = [&](std::size_t i) { return applied_->values[i] == candidate.values[i]; };
  return applied_ && std::ranges::all_of(plan.adjustments, same) &&
         (!plan.selection ||
          applied_->choices[*plan.selection] == candidate.choices[*plan.selection]);
}

void Rig::adjust(std::size_t operating_case, std::size_t adjustment, const Candidate& candidate) {
  const Variable& variable = design_->adjustments[adjustment].variable;
  if (is_overridden(operating_case, variable)) return;
  set_value(benches_[operating_case].network, variable, candidate.values[adjustment]);
}

void Rig::apply_to(std::size_t operating_case, const Candidate& candidate) {
  Bench& bench = benches_[operating_case];
  bench.linearisation.reset();
  std::vector<Index> changed;
  for (const LinkPlan& plan : plans_) {
    if (is_applied(plan, candidate)) continue;
    // A link starts afresh, so that what its components refuse does not depend on the past.
    bench.network.set_parts(
        plan.link,
        plan.selection
            ? choices_[*plan.selection][candidate.choices[*plan.selection]].lines[operating_case]
            : design_->cases[operating_case].network.parts(plan.link));
    for (const std::size_t i : plan.adjustments) adjust(operating_case, i, candidate);
    changed.push_back(plan.link);
  }
  for (std::size_t i = 0; i < candidate.values.size(); ++i) {
    if (design_->adjustments[i].variable.kind != Variable::Kind::part)
      adjust(operating_case, i, candidate);
  }
  for (const Index link : changed) bench.bores.follow(bench.network, link);
}

bool Rig::apply(const Candidate& candidate) {
  try {
    for (std::size_t i = 0; i < benches_.size(); ++i) apply_to(i, candidate);
    applied_ = candidate;
  } catch (const InputError& error) {
    refusal_ = error.problems().front().message;
    applied_.reset();
  }
  return applied_.has_value();
}

bool Rig::solve_case(Bench& bench, Start start, Trial& trial) {
  ++solves_;
  bench.solution = start == Start::warm && bench.solution.converged
                       ? bench.solver.solve(bench.solution)
                       : bench.solver.solve();
  if (bench.solution.converged) return true;
  trial.in_doubt =
      std::ranges::count(bench.solution.diagnostics, "not_converged", &Diagnostic::code) > 0;
  return false;
}

void Rig::take_readings(const Bench& bench, std::size_t count, Trial& trial) const {
  std::optional<Network> switched;
  if (!bench.solution.switched.empty()) {
    switched = with_switches(bench.network, bench.solution.switched);
  }
  const Network& network = switched ? *switched : bench.network;
  for (const Condition& condition : conditions().subspan(trial.readings.size(), count)) {
    const Requirement& requirement = *condition.requirement;
    const bool lapsed = !applies(network, bench.solution, requirement);
    const double value = lapsed ? std::clamp(0.0, requirement.minimum, requirement.maximum)
                                : measure(network, bench.solution, requirement.reading);
    trial.readings.push_back(value);
    trial.lapsed.push_back(lapsed);
    trial.violation +=
        std::isnan(value) ? 1 : std::abs(condition.accepted.excess(value)) / condition.scale;
  }
}

Trial Rig::run(const Candidate& candidate, Start start) {
  Trial trial{candidate, cost_of(candidate.choices)};
  if (!apply(candidate)) {
    ++solves_;  // A refusal must use up the budget too, or a search might never end.
    return trial;
  }
  for (Bench& bench : benches_) {
    if (!solve_case(bench, start, trial)) return trial;
  }
  trial.solved = true;
  trial.violation = 0;
  trial.readings.reserve(conditions_.size());
  for (std::size_t i = 0; i < benches_.size(); ++i) {
    take_readings(benches_[i], design_->cases[i].requirements.size(), trial);
  }
  return trial;
}

Linearisation& Rig::linearisation(std::size_t operating_case) {
  Bench& bench = benches_[operating_case];
  if (!bench.linearisation) {
    bench.linearisation.emplace(bench.network, bench.solver, bench.solution, bench.bores);
  }
  return *bench.linearisation;
}

}  // namespace zetaflow::studies
