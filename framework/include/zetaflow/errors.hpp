#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <vector>

namespace zetaflow {

/// One thing wrong with the input. Line and column count from 1, and are 0 where there is no place.
struct Problem {
  std::string message;
  std::string remedy{};
  std::string file{};
  std::size_t line = 0;
  std::size_t column = 0;
  std::string quoted_line{};
};

/// Bad input. what() shows every problem, each with its quoted line and a caret.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::vector<Problem> problems);
  InputError(std::string message, std::string remedy);

  [[nodiscard]] const std::vector<Problem>& problems() const { return problems_; }

 private:
  std::vector<Problem> problems_;
};

/// A value that a component does not take.
class ParameterError : public InputError {
 public:
  ParameterError(std::string parameter, std::string message, std::string remedy);

  /// The one to blame, or empty.
  [[nodiscard]] const std::string& parameter() const { return parameter_; }

 private:
  std::string parameter_;
};

/// A plugin that does not load, fails or returns something other than a number. what() names it.
class PluginError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace zetaflow
