#include "framework/formats/design/requirements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/design/names.hpp"
#include "framework/formats/design/design_file.hpp"
#include "framework/formats/design/scope.hpp"
#include "framework/text/strings.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow {
namespace {

constexpr double psi_for_each_foot = 6894.757293168361 / 0.3048;
constexpr Unit head_gradients[]{{"m/km", 1e-3},     {"mm/m", 1e-3}, {"m/100m", 1e-2},
                                {"m/m", 1},         {"%", 1e-2},    {"ft/1000ft", 1e-3},
                                {"ft/100ft", 1e-2}, {"ft/ft", 1}};
constexpr Unit pressure_gradients[]{
    {"Pa/m", 1},       {"kPa/m", 1e3}, {"mbar/m", 100}, {"kPa/100m", 10},
    {"bar/100m", 1e3}, {"kPa/km", 1},  {"bar/km", 100}, {"psi/100ft", psi_for_each_foot / 100}};

Unit gradient_unit(std::string_view typed, const Fluid& fluid) {
  std::string symbol(typed);
  std::erase(symbol, ' ');
  for (const Unit& unit : head_gradients) {
    if (same_letters(unit.symbol, symbol)) return unit;
  }
  for (const Unit& unit : pressure_gradients) {
    if (same_letters(unit.symbol, symbol))
      return {unit.symbol, unit.factor / fluid.specific_weight()};
  }
  throw InputError(typed.empty() ? "a gradient needs a unit"
                                 : fmt::format("'{}' is not a unit of gradient", clipped(typed)),
                   "use m/km, m/100m, ft/100ft, Pa/m, kPa/100m, bar/km or psi/100ft");
}

/// Reads the limits that one key of an entry sets.
class LimitReader {
 public:
  LimitReader(Reader& reader, const NetworkFile& file, const Reading& reading)
      : reader_(reader), file_(file), limits_{.reading = reading} {
    limits_.unit = display_unit(reading, file.units);
  }

  std::optional<Requirement> read(const Value& value) {
    const std::size_t problems = reader_.problems.count();
    if (value.is_map()) {
      read_map(value);
    } else if (value.is_list()) {
      reader_.report(value, "a list is not a limit", "write a value, or {min: ..., max: ...}");
    } else {
      limits_.minimum = limits_.maximum = level(value);
    }
    return reader_.problems.count() == problems ? std::optional(limits_) : std::nullopt;
  }

 private:
  double level(const Value& value) {
    const Dimension dimension = limits_.reading.dimension();
    const bool gradient = limits_.reading.kind == Reading::Kind::gradient;
    if (!gradient && !reader_.quantity(value, dimension)) return unknown;
    double si = unknown;
    reader_.problems.attempt(value.place(), [&] {
      const NumberAndUnit typed = split_number(value.text());
      limits_.unit = gradient ? gradient_unit(typed.unit, file_.network.fluid())
                              : unit_of(typed, dimension, reader_.notation.conditions,
                                        reader_.notation.bare[static_cast<std::size_t>(dimension)]);
      si = limits_.unit.to_si(typed.number);
    });
    return si;
  }

  double tolerance(const Value& value) {
    if (value.text().ends_with('%')) {
      return reader_.quantity(value, Dimension::number).value_or(0) * std::abs(limits_.minimum);
    }
    const Unit of_target = limits_.unit;
    const double si = level(value);
    return si - std::exchange(limits_.unit, of_target).offset;
  }

  void read_map(const Value& value) {
    Fields fields(reader_, value, "a limit");
    const auto minimum = fields.take("min"), maximum = fields.take("max");
    const auto target = fields.take("target"), play = fields.take("tolerance");
    if (!fields.finish()) return;
    if (target.has_value() == (minimum || maximum) || (play && !target)) {
      return reader_.report(value, "a limit has either min and max, or target and tolerance",
                            "write {min: 30 m}, {max: 2 m/s} or {target: 6 L/s, tolerance: 2 %}");
    }
    if (minimum) limits_.minimum = level(*minimum);
    if (maximum) limits_.maximum = level(*maximum);
    if (target) limits_.minimum = limits_.maximum = level(*target);
    if (play) limits_.tolerance = tolerance(*play);
    if (limits_.tolerance < 0)
      reader_.report(*play, "a tolerance cannot be negative", "drop its sign");
    if (limits_.minimum > limits_.maximum) {
      reader_.report(value, "this min is above its max", "swap them, or check their units");
    }
  }

  Reader& reader_;
  const NetworkFile& file_;
  Requirement limits_;
};

bool holds_in(Fields& fields, const NetworkFile& file, std::string_view scenario) {
  std::vector<Value> names;
  for (const std::string_view key : {"scenario", "scenarios"}) {
    const auto value = fields.take_as_written(key);
    if (value) std::ranges::move(fields.reader().one_or_more(*value), std::back_inserter(names));
  }
  bool holds = names.empty();
  for (const Value& name : names) {
    const bool known = std::ranges::count(file.scenarios, name.text()) > 0;
    holds = holds || name.text() == (scenario.empty() ? base_case : scenario) ||
            (!known && name.text() == "all");
    if (known || name.text() == base_case || name.text() == "all") continue;
    Suggestion suggestion(name.text());
    for (const std::string& each : file.scenarios) suggestion.consider(each);
    fields.reader().report(
        name, fmt::format("there is no scenario '{}'", clipped(name.text())),
        suggestion.remedy("name one under 'scenarios', or 'base' for the network as it is"));
  }
  return holds;
}

std::vector<Reading> readings_in(const Scope& scope, const Network& network,
                                 std::string_view name) {
  std::vector<Reading> readings;
  for (const auto [element, part] : scope.members) {
    if (scope.blanket && scope.kind == ElementKind::link) {
      if (auto found = link_reading(network, element, part, name)) readings.push_back(*found);
    } else if (!scope.blanket || network.nodes()[element].boundary == Boundary::none) {
      readings.push_back(reading_named(network, scope.kind, element, part, name));
    }
  }
  if (!readings.empty() || scope.members.empty()) return readings;
  reading_named(network, scope.kind, scope.members[0].element, scope.members[0].part, name);
  throw InputError("'all' leaves out the nodes of given pressure, and there are no others",
                   "name the nodes");
}

}  // namespace

std::vector<Requirement> read_require(Reader& reader, const Value& list, const NetworkFile& file,
                                      std::string_view scenario) {
  std::vector<Requirement> requirements;
  Index position = 0;
  for (const Value& item : reader.list(list)) {
    Fields fields(reader, item, "a requirement");
    if (!item.is_map() && !item.is_null()) continue;
    const Scope scope = read_scope(fields, file.network);
    const bool holds = holds_in(fields, file, scenario);
    const std::vector<Entry> limits = fields.take_rest();
    if (limits.empty()) {
      reader.report(item, "this requires nothing",
                    "add the likes of 'flow: 6 L/s' or 'pressure: {min: 2 bar}'");
    }
    for (const Entry& limit : limits) {
      std::vector<Reading> readings;
      reader.problems.attempt(limit.key.place(), [&] {
        readings = readings_in(scope, file.network, limit.key.text());
      });
      if (readings.empty()) continue;
      auto requirement = LimitReader(reader, file, readings.front()).read(limit.value);
      for (std::size_t i = 0; requirement && holds && i < readings.size(); ++i) {
        requirement->reading = readings[i];
        requirement->entry = position;
        requirement->blanket = scope.blanket;
        requirements.push_back(*requirement);
      }
      ++position;
    }
  }
  return requirements;
}

}  // namespace zetaflow
