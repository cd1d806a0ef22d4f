// The pieces that a line of a YAML network is put together from.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <zetaflow/component.hpp>

#include "framework/physics/units.hpp"

namespace zetaflow::writing {

/// Quoted unless every YAML reader takes it for this text.
std::string scalar(std::string_view text);
/// To twelve digits, which brings back a value as it was typed.
std::string quantity(double si, const Unit& unit = {});
/// "[a, b]" from items that are YAML already.
std::string list_of(std::span<const std::string> items);
/// A number, a choice or a table.
std::string value_of(const Parameter& parameter, std::span<const double> numbers,
                     const DisplayUnits& units);

/// "{key: value, ...}"
class FlowMap {
 public:
  explicit FlowMap(const DisplayUnits& units) : units_(&units) {}

  /// `value` is YAML already.
  FlowMap& add(std::string_view key, std::string_view value);
  FlowMap& add(std::string_view key, double si, Dimension dimension) {
    return add(key, quantity(si, (*units_)[dimension]));
  }
  /// The type, and those of its parameters that were given a value other than the default.
  FlowMap& add(const Arguments& arguments, std::string_view except = {});

  [[nodiscard]] std::string text() const { return "{" + entries_ + "}"; }

 private:
  const DisplayUnits* units_;
  std::string entries_;
};

}  // namespace zetaflow::writing
