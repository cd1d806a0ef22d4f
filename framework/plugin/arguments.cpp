#include <fmt/format.h>

#include <algorithm>
#include <zetaflow/errors.hpp>

#include "framework/physics/units.hpp"
#include "framework/plugin/packed_values.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow {
namespace {

[[noreturn]] void refuse(const Parameter& parameter, std::string_view fault,
                         std::string_view remedy) {
  throw ParameterError(parameter.name, fmt::format("'{}' {}", parameter.name, fault),
                       std::string(remedy));
}

[[noreturn]] void refuse(const Parameter& parameter, std::string_view rule, double limit,
                         double value) {
  const Unit unit = DisplayUnits::si()[parameter.dimension];
  refuse(parameter, "cannot be " + text_in(unit, value, 6),
         fmt::format("give a value {} {}", rule, text_in(unit, limit, 6)));
}

void check_number(const Parameter& parameter, double value) {
  if (parameter.above_minimum && value <= parameter.minimum) {
    refuse(parameter, "above", parameter.minimum, value);
  }
  if (value < parameter.minimum) refuse(parameter, "of at least", parameter.minimum, value);
  if (value > parameter.maximum) refuse(parameter, "of at most", parameter.maximum, value);
  if (parameter.whole && value != std::floor(value)) {
    refuse(parameter, fmt::format("cannot be {:g}", value), "give a whole number");
  }
}

void check_shape(const Parameter& parameter, std::span<const double> numbers) {
  if (!std::ranges::all_of(numbers, [](double number) { return std::isfinite(number); })) {
    refuse(parameter, "is not a finite number", "give a number");
  }
  const std::size_t columns = parameter.columns.size();
  if (columns == 0 && numbers.size() != 1) refuse(parameter, "is not a table", "give one value");
  if (columns > 0 && (numbers.empty() || numbers.size() % columns != 0)) {
    refuse(parameter, fmt::format("is a table of {} columns", columns),
           "give one or more full rows");
  }
}

}  // namespace

std::optional<std::size_t> Component::find_parameter(std::string_view name) const {
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].name == name) return i;
  }
  return std::nullopt;
}

Arguments::Arguments(const Component& component) : component_(&component) { clear(); }

void Arguments::clear() { packed_.assign(component_->parameters.size(), unknown); }

std::size_t Arguments::position(std::string_view name) const {
  if (const auto found = component_->find_parameter(name)) return *found;
  Suggestion suggestion(name);
  for (const Parameter& parameter : component_->parameters) suggestion.consider(parameter.name);
  throw ParameterError(
      std::string(name), fmt::format("'{}' has no parameter '{}'", component_->id, name),
      suggestion.remedy(fmt::format("'zetaflow components {}' lists them", component_->id)));
}

Arguments& Arguments::set(std::string_view name, double number) {
  return set_at(position(name), number);
}

Arguments& Arguments::set(std::string_view name, std::span<const double> table) {
  return set_at(position(name), table);
}

Arguments& Arguments::set(std::string_view name, std::string_view choice) {
  const std::size_t at = position(name);
  const std::vector<std::string>& choices = component_->parameters[at].choices;
  const auto found = std::ranges::find(choices, choice);
  if (found != choices.end()) return set_at(at, static_cast<double>(found - choices.begin()));
  Suggestion suggestion(choice);
  for (const std::string& known : choices) suggestion.consider(known);
  throw ParameterError(
      std::string(name), fmt::format("'{}' cannot be '{}'", name, choice),
      choices.empty() ? "give a number"
                      : suggestion.remedy(fmt::format("use one of {}", fmt::join(choices, ", "))));
}

Arguments& Arguments::set_at(std::size_t parameter, std::span<const double> numbers) {
  const Parameter& declared = component_->parameters.at(parameter);
  check_shape(declared, numbers);
  if (declared.columns.empty()) {
    check_number(declared, numbers[0]);
    packed_[parameter] = numbers[0];
    return *this;
  }
  const std::vector<double> rows(numbers.begin(), numbers.end());  // They may be our own.
  const auto start = packed_.begin() + static_cast<std::ptrdiff_t>(
                                           table_offset(*component_, packed_.data(), parameter));
  packed_.insert(packed_.erase(start, start + std::ssize(given(parameter))), rows.begin(),
                 rows.end());
  packed_[parameter] = static_cast<double>(rows.size());
  return *this;
}

std::span<const double> Arguments::given(std::size_t parameter) const {
  return unpack(*component_, packed_.data(), parameter);
}

}  // namespace zetaflow
