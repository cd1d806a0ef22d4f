// Components made from the words of `zetaflow calc`.
#pragma once

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <numbers>
#include <zetaflow/catalogue.hpp>
#include <zetaflow/errors.hpp>

#include "framework/formats/calculation.hpp"

namespace zetaflow::test {

inline const Catalogue& shelf() {
  static const Catalogue catalogue;
  return catalogue;
}

inline doctest::Approx about(double value, double tolerance = 1e-6) {
  return doctest::Approx(value).epsilon(tolerance).scale(0);
}

inline CalculationSheet calc(const std::string& type, const std::string& words) {
  const Calculation work = read_calculation(shelf().at(type), words);
  if (work.inflows.empty()) return MinorLoss(work.arguments).sheet(work.duty, work.fluid);
  return MultiPortLoss(work.arguments).sheet(work.inflows, work.fluid);
}

inline MinorLoss part(const std::string& type, const std::string& words) {
  return MinorLoss(read_calculation(shelf().at(type), "flow=0L/s " + words).arguments);
}

inline bool warns(const CalculationSheet& sheet, std::string_view code) {
  return std::ranges::any_of(sheet.warnings, [&](const Diagnostic& d) { return d.code == code; });
}

/// The message with which these inputs are refused; empty if they are not.
inline std::string refusal(const std::string& type, const std::string& words) {
  try {
    part(type, words);
  } catch (const std::exception& error) {
    return error.what();
  }
  return "";
}

inline constexpr Fluid thin_liquid{.density = 1000, .viscosity = 1e-3};

}  // namespace zetaflow::test
