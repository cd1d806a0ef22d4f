// Builds networks in a few lines, in a fluid that keeps the arithmetic round.
#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <zetaflow/catalogue.hpp>
#include <zetaflow/solver.hpp>

namespace zetaflow::workshop {

/// A metre of head is 10 kPa.
inline constexpr Fluid liquid{1000, 1e-3, 2000, 10};
inline constexpr double bore = 0.1;
inline constexpr double area = std::numbers::pi / 4 * bore * bore;

using Values = std::initializer_list<std::pair<const char*, double>>;

inline Arguments arguments(const char* type, Values values) {
  static const Catalogue catalogue;
  Arguments made(catalogue.at(type));
  for (const auto& [name, value] : values) made.set(name, value);
  return made;
}

inline MinorLoss law(const char* type, Values values) { return MinorLoss(arguments(type, values)); }

/// Loses `head` metres at 10 L/s, and as the square of the flow.
inline MinorLoss resistance(double head) {
  return law("loss", {{"diameter", bore}, {"k", head * 20 * area * area / 1e-4}});
}

inline MinorLoss check_valve() { return law("check_valve", {{"diameter", bore}, {"k", 2}}); }

inline MinorLoss regulator(const char* type, double setting) {
  return law(type, {{"diameter", bore}, {"k", 0}, {"setting", setting}});
}

inline MinorLoss pump(const std::vector<double>& curve, const char* form = "monotone") {
  return MinorLoss(arguments("pump", {}).set("curve", curve).set("form", form));
}

struct Plant {
  Network network{liquid};

  Index tank(const char* id, double head) {
    return network.add_node({id, head, 0, Boundary::total_pressure, 0});
  }
  Index junction(const char* id, double demand = 0, double elevation = 0) {
    return network.add_node({id, elevation, demand});
  }
  Index join(Index from, Index to, const MinorLoss& with) {
    return network.add_link({"l" + std::to_string(network.links().size()), from, to}, with);
  }
};

inline doctest::Approx near(double value, double share = 1e-7) {
  return doctest::Approx(value).epsilon(share).scale(0);
}

/// The message of the first diagnostic with that code; empty when there is none.
inline std::string message(const Solution& solution, std::string_view code) {
  const auto found = std::ranges::find(solution.diagnostics, code, &Diagnostic::code);
  return found == solution.diagnostics.end() ? "" : found->message;
}

inline bool says(const Solution& solution, std::string_view code, std::string_view words = "") {
  const std::string text = message(solution, code);
  return !text.empty() && text.find(words) != std::string::npos;
}

}  // namespace zetaflow::workshop
