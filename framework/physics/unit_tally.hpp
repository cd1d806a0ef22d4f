#pragma once

#include <array>
#include <string>
#include <vector>

#include "framework/physics/units.hpp"

namespace zetaflow {

/// Counts the units that a file uses, and so finds each quickly the next time.
class UnitTally {
 public:
  /// As unit_of().
  Unit use(const NumberAndUnit& typed, Dimension dimension, const Conditions& conditions,
           const std::optional<Unit>& bare);

  /// The most used for each dimension; SI or US ones, as the others are, where none was used.
  /// Pressures are gauge, flows by volume and heads lengths, however they were written.
  [[nodiscard]] DisplayUnits usual() const;

 private:
  struct Spelling {
    std::string typed;
    Conditions conditions;
    Unit unit;
    std::size_t uses = 0;
  };

  [[nodiscard]] const Unit* most_used(Dimension dimension,
                                      std::initializer_list<Dimension> among) const;
  [[nodiscard]] bool is_us() const;

  std::array<std::vector<Spelling>, dimension_count> spellings_;
};

}  // namespace zetaflow
