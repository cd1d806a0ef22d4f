// Solves a Design: goal seek for its adjustments, least cost for its selections, or both.
#pragma once

#include <functional>

#include "framework/design/design.hpp"
#include "solver/studies/measure.hpp"

namespace zetaflow::studies {

struct SizingProgress {
  std::size_t solves = 0;
  std::size_t budget = 0;
  bool feasible = false;  ///< This and the cost are those of the best design so far.
  double cost = 0;
};

struct SizingOptions {
  std::uint64_t seed = 1;
  std::size_t budget = 0;  ///< In solves; 0 leaves it to the size of the problem.
  /// Called between solves. Return false to end with the best design so far.
  std::function<bool(const SizingProgress&)> keep_going{};
};

/// A bound beyond which the broken requirements would be nearer to being met.
struct Obstacle {
  enum class Kind : std::uint8_t {
    minimum,  ///< Of an adjustment.
    maximum,
    component,  ///< Its component takes no value further on.
    cheapest,   ///< Of a selection's catalogue.
    dearest,
  };

  Kind kind = Kind::minimum;
  Index position = 0;  ///< In Design::adjustments or Design::selections.

  [[nodiscard]] bool of_selection() const { return kind >= Kind::cheapest; }
};

/// One operating case of the sized design, solved afresh and from cold.
struct VerifiedCase {
  Network network;  ///< Before any pressure switch acts.
  Solution solution;
  std::vector<Check> checks;  ///< One for each of its requirements.
};

struct Sizing {
  bool feasible = false;  ///< Every one of `cases` converged and meets all its requirements.
  /// No cheaper combination is feasible; or none at all, if this one is not.
  bool proven = false;
  bool interrupted = false;
  double cost = 0;
  std::size_t solves = 0;
  std::size_t found_after = 0;    ///< The solves that it took to come upon this design.
  std::vector<double> values{};   ///< For each adjustment.
  std::vector<Index> products{};  ///< For each selection.
  std::vector<VerifiedCase> cases{};
  std::vector<Obstacle> obstacles{};  ///< Only when it is not feasible; the weightiest first.
};

/// Throws InputError if no value within its bounds or catalogue suits some component.
Sizing size(const Design& design, const SizingOptions& options = {});

/// Solves the network from cold, reviews it and checks the requirements.
VerifiedCase verify(Network network, std::span<const Requirement> requirements);
bool passes(const VerifiedCase& verified);

}  // namespace zetaflow::studies
