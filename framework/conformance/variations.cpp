#include "framework/conformance/variations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace zetaflow::conformance {
namespace {

/// Short enough to read in a report.
double rounded(double value) { return std::stod(fmt::format("{:.4g}", value)); }

/// For a number that the example leaves out or at zero.
double plausible(const Parameter& parameter, const Arguments& arguments) {
  if (std::isfinite(parameter.maximum - parameter.minimum)) {
    return (parameter.minimum + parameter.maximum) / 2;
  }
  const auto bore = arguments.component().find_parameter("diameter");
  const double diameter =
      bore && !arguments.given(*bore).empty() ? arguments.given(*bore).front() : 0.05;
  switch (parameter.dimension) {
    case Dimension::diameter:
      return diameter / 2;
    case Dimension::roughness:
      return diameter / 1000;
    case Dimension::area:
      return diameter * diameter / 2;
    case Dimension::flow:
      return diameter * diameter;
    case Dimension::pressure:
    case Dimension::pressure_difference:
      return 1e4;
    default:
      return 1;
  }
}

double usual_value(const Arguments& arguments, std::size_t position) {
  const Parameter& parameter = arguments.component().parameters[position];
  const std::span<const double> given = arguments.given(position);
  const double value = given.empty() ? parameter.default_value : given.front();
  return value == 0 || !std::isfinite(value) ? plausible(parameter, arguments) : value;
}

/// A value outside the parameter's limits changes nothing.
void try_number(Arguments& arguments, std::size_t position, double value) {
  const Parameter& parameter = arguments.component().parameters[position];
  const double tidy = parameter.whole ? std::round(value) : rounded(value);
  const double allowed = std::min(std::max(tidy, parameter.minimum), parameter.maximum);
  if (parameter.above_minimum && allowed == parameter.minimum) return;
  arguments.set_at(position, allowed);
}

/// Each column that has a unit is stretched as a whole, so the rows keep their order.
void stretch_table(Arguments& arguments, std::size_t position, Dice& dice) {
  const std::vector<Dimension>& columns = arguments.component().parameters[position].columns;
  std::vector<double> rows(arguments.given(position).begin(), arguments.given(position).end());
  if (rows.empty()) return;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (columns[column] == Dimension::number) continue;
    const double factor = std::exp2(dice.uniform(-2, 2));
    for (std::size_t i = column; i < rows.size(); i += columns.size()) {
      rows[i] = rounded(rows[i] * factor);
    }
  }
  arguments.set_at(position, rows);
}

void vary(Arguments& arguments, std::size_t position, Dice& dice) {
  const Parameter& parameter = arguments.component().parameters[position];
  if (!parameter.columns.empty()) return stretch_table(arguments, position, dice);
  if (!parameter.choices.empty()) {
    arguments.set_at(position, static_cast<double>(dice.below(parameter.choices.size())));
  } else if (std::isfinite(parameter.maximum - parameter.minimum) && dice.uniform() < 0.5) {
    try_number(arguments, position, dice.uniform(parameter.minimum, parameter.maximum));
  } else {
    try_number(arguments, position,
               usual_value(arguments, position) * std::exp2(dice.uniform(-3, 3)));
  }
}

Arguments shaken(Arguments arguments, Dice& dice) {
  const std::vector<Parameter>& parameters = arguments.component().parameters;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    // Such a parameter often stands in for another, and the two together are refused.
    const bool absent = arguments.given(i).empty() && std::isnan(parameters[i].default_value);
    if (dice.uniform() < (absent ? 0.15 : 0.6)) vary(arguments, i, dice);
  }
  return arguments;
}

std::vector<double> landmarks(const Arguments& arguments, std::size_t position) {
  const Parameter& parameter = arguments.component().parameters[position];
  std::vector<double> values;
  values.reserve(parameter.choices.size() + 3);
  for (std::size_t i = 0; i < parameter.choices.size(); ++i) {
    values.push_back(static_cast<double>(i));
  }
  if (!parameter.is_number()) return values;
  if (std::isfinite(parameter.minimum) && !parameter.above_minimum) {
    values.push_back(parameter.minimum);
  }
  if (std::isfinite(parameter.maximum)) values.push_back(parameter.maximum);
  return values;
}

bool same(const Arguments& a, const Arguments& b) {
  for (std::size_t i = 0; i < a.component().parameters.size(); ++i) {
    if (!std::ranges::equal(a.given(i), b.given(i))) return false;
  }
  return true;
}

}  // namespace

void for_each_variation(std::span<const Arguments> examples, unsigned count, Dice& dice,
                        const std::function<bool(const Arguments&)>& accepts) {
  std::vector<Arguments> kept;
  const auto offer = [&](const Arguments& arguments) {
    const auto repeats = [&](const Arguments& earlier) { return same(earlier, arguments); };
    if (std::ranges::any_of(kept, repeats) || !accepts(arguments)) return false;
    kept.push_back(arguments);
    return true;
  };
  if (examples.empty()) return;
  std::ranges::for_each(examples, offer);
  for (const Arguments& example : examples) {
    for (std::size_t i = 0; i < example.component().parameters.size(); ++i) {
      for (const double value : landmarks(example, i)) offer(Arguments(example).set_at(i, value));
      if (example.component().parameters[i].is_number() && example.given(i).empty()) {
        Arguments filled = example;
        try_number(filled, i, usual_value(example, i));
        offer(filled);
      }
    }
  }
  for (std::size_t tries = 0, found = 0; found < count && tries < 20UL * count; ++tries) {
    found += offer(shaken(examples[dice.below(examples.size())], dice)) ? 1 : 0;
  }
}

}  // namespace zetaflow::conformance
