// Numbers as people type them.
#pragma once

#include <cstdint>
#include <string_view>

namespace zetaflow {

/// What is known of the writer's habit. It matters only for the likes of 1,100 and 1.100.
enum class DecimalMark : std::uint8_t {
  either,    ///< 1.100 is 1.1, and 1,100 is refused.
  point,     ///< 1.100 is 1.1, and 1,100 is 1100.
  comma,     ///< 1,100 is 1.1, and 1.100 is refused.
  doubtful,  ///< Both are refused.
};

struct NumberAndUnit {
  double number = 0;
  std::string_view unit;  ///< Whatever follows, trimmed.
};

/// Reads the finite number that starts `text`: 0.24, 0,24, 2.4e-1, 1 200, 1,200.5 or 1 1/2.
/// Throws InputError, with no place.
NumberAndUnit split_number(std::string_view text, DecimalMark mark = DecimalMark::either);

/// `point` or `comma` if the number that starts `text` can be read only that way, else `either`.
DecimalMark decimal_mark_of(std::string_view text);

}  // namespace zetaflow
