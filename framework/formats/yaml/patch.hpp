// Changes to a YAML file that leave all else as it was written.
#pragma once

#include <string>
#include <vector>

#include "framework/formats/reading/value.hpp"

namespace zetaflow {

/// What to do to one value: replace it, remove it, or change some of what is inside it.
struct Patch {
  std::string key{};      ///< Under which it stands; for an item of a list, its position from 0.
  std::string text{};     ///< The new value, in YAML that fits inside brackets.
  std::string new_key{};  ///< To go with the new value.
  bool erase = false;
  std::vector<Patch> inside{};

  /// Adds it if need be.
  Patch& operator[](std::string_view child);
  [[nodiscard]] const Patch* find(std::string_view child) const;
  [[nodiscard]] bool empty() const;
};

/// A key that a map lacks is added, and an alias is written out before it is changed. Whatever
/// refers to a changed anchor changes with it.
std::vector<Edit> edits_for(const Value& root, const Patch& patch);

/// As it is if it is plain, and else in quotes.
std::string yaml_text(std::string_view text);

}  // namespace zetaflow
