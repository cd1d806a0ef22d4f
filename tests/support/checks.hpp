#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <string>
#include <vector>
#include <zetaflow/errors.hpp>

namespace zetaflow::test {

/// A relative tolerance, however small the number.
inline doctest::Approx about(double expected, double tolerance = 1e-12) {
  return doctest::Approx(expected).epsilon(tolerance).scale(0);
}

/// None if `work` gets through.
inline std::vector<Problem> problems_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.problems();
  }
  return {};
}

/// Each problem's message and remedy, a line for each.
inline doctest::String complaints_of(const std::function<void()>& work) {
  std::string text;
  for (const Problem& problem : problems_of(work))
    text += problem.message + "; " + problem.remedy + "\n";
  return text.c_str();
}

}  // namespace zetaflow::test
