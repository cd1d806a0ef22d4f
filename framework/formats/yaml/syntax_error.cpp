#include "framework/formats/yaml/syntax_error.hpp"

#include <fmt/core.h>

#include "framework/formats/yaml/extent.hpp"

namespace zetaflow::yaml {
namespace {

struct Explanation {
  std::string_view complaint, message, remedy;
};

constexpr Explanation explanations[]{
    {"illegal map value", "YAML does not expect this colon",
     "line the key up with its neighbours, or quote a value that has a colon in it"},
    {"end of map not found", "this does not fit the map above it",
     "line it up with its neighbours, and look for a stray bracket or quote"},
    {"end of sequence not found", "this does not fit the list above it",
     "start each item with '- ', lined up with the others"},
    {"illegal block entry", "a list item cannot start here", "put each '- ' on a line of its own"},
    {"illegal flow end", "this bracket does not match one that is open",
     "pair each { with } and each [ with ]"},
    {"illegal EOF in scalar", "a quote is never closed", "add the closing quote"},
    {"the referenced anchor", "this alias has no anchor above it", "define it first, as &name"},
    {"unknown escape", "a backslash inside double quotes starts an escape",
     "use single quotes, or / in a path"},
    {"bad character found while scanning hex", "a backslash inside double quotes starts an escape",
     "use single quotes, or / in a path"},
};

/// A tab in the indentation of the line at `offset`, or of the one before.
std::size_t find_tab(std::string_view text, std::size_t offset) {
  for (int lines = 0; lines < 2; ++lines) {
    const std::size_t start = text.substr(0, offset).rfind('\n') + 1;
    const std::size_t first = text.find_first_not_of(' ', start);
    if (first != std::string_view::npos && text[first] == '\t') return first;
    if (start == 0) break;
    offset = start - 1;
  }
  return std::string_view::npos;
}

}  // namespace

Problem explain(const Source& source, std::string_view complaint, std::size_t offset,
                std::size_t open) {
  const std::string_view text = source.text();
  if (complaint.ends_with("flow not found")) {
    return source.problem(skip_properties(text, open),
                          "this bracket is not closed, or a comma is missing inside it",
                          fmt::format("check the commas and brackets from here to line {}",
                                      source.problem(offset, "", "").line));
  }
  if (const std::size_t tab = find_tab(text, offset); tab != std::string_view::npos) {
    return source.problem(tab, "YAML cannot be indented with tabs", "indent with spaces");
  }
  for (const Explanation& known : explanations) {
    if (complaint.starts_with(known.complaint)) {
      return source.problem(offset, std::string(known.message), std::string(known.remedy));
    }
  }
  return source.problem(offset, fmt::format("this is not valid YAML: {}", complaint),
                        "check the punctuation here, and quote text that starts with a symbol");
}

}  // namespace zetaflow::yaml
