#include "solver/studies/rig.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/network/switching.hpp"

namespace zetaflow::studies {
namespace {

std::vector<Choice> choices_for(const Design& design, const Selection& selection) {
  const Network& base = design.cases.front().network;
  std::vector<Choice> choices;
  std::string refusal;
  for (Index position = 0; position < selection.products->size(); ++position) {
    const Product& product = (*selection.products)[position];
    Choice choice{position, cost_of(base, selection, product), {}};
    try {
      for (const OperatingCase& operating : design.cases) {
        choice.lines.push_back(line_with(operating, selection, product));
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
}

double Rig::cost_of(std::span<const Index> choices) const {
  double cost = 0;
  for (std::size_t i = 0; i < choices.size(); ++i) cost += choices_[i][choices[i]].cost;
  return cost;
}

bool Rig::is_overridden(std::size_t operating_case, const Variable& variable) const {
  return std::ranges::count(design_->cases[operating_case].overridden, variable) > 0;
}

void Rig::apply_to(std::size_t operating_case, const Candidate& candidate) {
  Bench& bench = benches_[operating_case];
  bench.linearisation.reset();
  std::vector<Index> changed;
  const auto reset = [&](Index link, std::span<const Part> line) {
    bench.network.set_parts(link, line);
    changed.push_back(link);
  };
  // Adjusted links start afresh, so that what a component refuses does not depend on the past.
  for (const Adjustment& adjustment : design_->adjustments) {
    if (adjustment.variable.kind != Variable::Kind::part) continue;
    const Index link = adjustment.variable.element;
    reset(link, design_->cases[operating_case].network.parts(link));
  }
  const std::vector<Index> adjusted = changed;
  for (std::size_t i = 0; i < choices_.size(); ++i) {
    const Index link = design_->selections[i].link;
    if (!applied_ || applied_->choices[i] != candidate.choices[i] ||
        std::ranges::count(adjusted, link) > 0) {
      reset(link, choices_[i][candidate.choices[i]].lines[operating_case]);
    }
  }
  for (std::size_t i = 0; i < candidate.values.size(); ++i) {
    const Variable& variable = design_->adjustments[i].variable;
    if (is_overridden(operating_case, variable)) continue;
    set_value(bench.network, variable, candidate.values[i]);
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
