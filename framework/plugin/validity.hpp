#pragma once

#include <cmath>
#include <zetaflow/minor_loss.hpp>

namespace zetaflow {

/// Whether a value lies in a range, with room for the rounding of a unit conversion.
inline bool within(const zf_range& range, double value) {
  const double slack = 1e-9 * std::abs(value);
  return !(value + slack < range.minimum || value - slack > range.maximum);
}

}  // namespace zetaflow
