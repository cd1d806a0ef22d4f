#include <fmt/core.h>

#include <algorithm>
#include <zetaflow/errors.hpp>

#include "framework/text/printable.hpp"

namespace zetaflow {
namespace {

constexpr std::size_t widest_quote = 160;

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xc0) != 0x80; }

/// Where character number `characters` starts.
std::size_t offset_of(std::string_view text, std::size_t characters) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (starts_character(text[i]) && characters-- == 0) return i;
  }
  return text.size();
}

std::string quote(const Problem& problem) {
  std::string line = problem.quoted_line;
  std::ranges::replace(line, '\t', ' ');
  const std::size_t column = problem.column > 0 ? problem.column - 1 : 0;
  const std::size_t first = column >= widest_quote ? column - widest_quote / 2 : 0;
  const std::size_t begin = offset_of(line, first);
  const std::size_t caret = offset_of(line, column);
  const std::size_t end = offset_of(line, first + widest_quote);
  const std::string left = (first > 0 ? "..." : "") + printable(line.substr(begin, caret - begin));
  const std::string right =
      printable(line.substr(caret, end - caret)) + (end < line.size() ? "..." : "");
  std::string text = fmt::format("\n{:>6} | {}{}", problem.line, left, right);
  if (problem.column > 0) {
    text += "\n       | " + std::string(std::ranges::count_if(left, starts_character), ' ') + "^";
  }
  return text;
}

std::string render(const Problem& problem) {
  std::string text = printable(problem.file);
  if (problem.line > 0) text += fmt::format(":{}", problem.line);
  if (problem.column > 0) text += fmt::format(":{}", problem.column);
  text += (text.empty() ? "error: " : ": error: ") + printable(problem.message);
  if (!problem.quoted_line.empty()) text += quote(problem);
  if (!problem.remedy.empty()) text += "\n  help: " + printable(problem.remedy);
  return text;
}

std::string render(const std::vector<Problem>& problems) {
  std::string text;
  for (const Problem& problem : problems) text += (text.empty() ? "" : "\n") + render(problem);
  return text;
}

}  // namespace

InputError::InputError(std::vector<Problem> problems)
    : std::runtime_error(render(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::string message, std::string remedy)
    : InputError(std::vector{Problem{std::move(message), std::move(remedy)}}) {}

ParameterError::ParameterError(std::string parameter, std::string message, std::string remedy)
    : InputError(std::move(message), std::move(remedy)), parameter_(std::move(parameter)) {}

}  // namespace zetaflow
