#pragma once

#include <fmt/core.h>

#include <random>
#include <string>

namespace zetaflow::test {

inline constexpr double bores[]{0.05, 0.08, 0.1, 0.15, 0.2, 0.3};
inline constexpr double prices[]{10, 17, 23, 40, 62, 118};

/// A full grid fed at a corner, with a fire flow at the far one as a scenario.
inline std::string grid(int rows, int columns, std::size_t sizes, unsigned seed) {
  std::mt19937 random(seed);
  std::string nodes = "  n0: {head: 45 m}\n", links, catalogue;
  const auto pipe = [&](int from, int to) {
    links += fmt::format(
        "  p{0}-{1}: {{from: n{0}, to: n{1}, type: pipe, length: {2} m, diameter: 90 mm, "
        "roughness: 0.1 mm}}\n",
        from, to, 100 + random() % 400);
  };
  for (int i = 0; i < rows * columns; ++i) {
    if (i > 0)
      nodes += fmt::format("  n{}: {{elevation: {} m, demand: {} L/s}}\n", i, random() % 10,
                           1 + random() % 3);
    if (i % columns > 0) pipe(i - 1, i);
    if (i >= columns) pipe(i - columns, i);
  }
  for (std::size_t i = 0; i < sizes; ++i)
    catalogue += fmt::format("{{diameter: {} m, cost: {}}}, ", bores[i], prices[i]);
  return fmt::format(
      "nodes:\n{}links:\n{}scenarios:\n  fire: {{nodes: {{n{}: {{demand: 12 L/s}}}}}}\n"
      "design:\n  vary: [{{links: all, catalogue: [{}]}}]\n"
      "  require:\n    - {{nodes: all, pressure_head: {{min: 25 m}}}}\n    - {{links: all, "
      "velocity: {{max: 2 m/s}}}}\n",
      nodes, links, rows * columns - 1, catalogue);
}

}  // namespace zetaflow::test
