#pragma once

#include <doctest/doctest.h>

#include <string>

#include "tests/support/program.hpp"

#define CHECK_HAS(text, part) CHECK_MESSAGE((text).find(part) != std::string::npos, (text))
#define CHECK_LACKS(text, part) CHECK_MESSAGE((text).find(part) == std::string::npos, (text))

namespace zetaflow::test {

/// 10 L/s through 100 mm is 1.2732395 m/s, so K = 5 loses 4052.847 Pa and leaves 195947.153 Pa.
inline const std::string one_loss = R"(fluid: {density: 1000 kg/m3, viscosity: 1 cP}
nodes:
  a: {pressure: 200 kPa}
  b: {demand: 10 L/s}
links:
  ab: {from: a, to: b, type: loss, diameter: 100 mm, k: 5}
)";

inline std::string replaced(std::string text, const std::string& old, const std::string& with) {
  const std::size_t at = text.find(old);
  REQUIRE(at != std::string::npos);
  return text.replace(at, old.size(), with);
}

inline doctest::Approx near(double value, double tolerance = 1e-6) {
  return doctest::Approx(value).epsilon(tolerance).scale(0);
}

}  // namespace zetaflow::test
