#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "common/monotone_cubic.hpp"

namespace zetaflow::plugin {

/// Reads a handbook's curve with a monotone cubic, holding its end values.
inline double read_curve(std::span<const double> xs, std::span<const double> ys, double x) {
  if (xs.size() == 1) return ys.front();
  return MonotoneCubic({xs.begin(), xs.end()}, {ys.begin(), ys.end()}).held(x).value;
}

/// The same for a table, whose `values` run row by row.
inline double read_chart(std::span<const double> rows, std::span<const double> columns,
                         std::span<const double> values, double row, double column) {
  std::vector<double> section(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    section[i] = read_curve(columns, values.subspan(i * columns.size(), columns.size()), column);
  }
  return read_curve(rows, section, row);
}

}  // namespace zetaflow::plugin
