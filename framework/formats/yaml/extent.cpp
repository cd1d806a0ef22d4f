#include "framework/formats/yaml/extent.hpp"

#include "framework/text/strings.hpp"

namespace zetaflow::yaml {
namespace {

using Kind = YamlDocument::Kind;

std::size_t find_any(std::string_view text, std::string_view characters, std::size_t from) {
  return std::min(text.size(), text.find_first_of(characters, from));
}

/// Past blanks, comments and any of `others`.
std::size_t skip_filler(std::string_view text, std::size_t at, std::string_view others = "") {
  while (at < text.size()) {
    if (text[at] == '#') {
      at = find_any(text, "\n", at);
    } else if (is_blank(text[at]) || others.find(text[at]) != std::string_view::npos) {
      ++at;
    } else {
      break;
    }
  }
  return at;
}

std::size_t end_of_name(std::string_view text, std::size_t at) {
  return find_any(text, " \t\n,[]{}", at);
}

/// Folding changes only blanks, so the value's other characters lead to its end.
std::size_t end_of_folded(std::string_view text, std::size_t at, std::string_view value) {
  if (text[at] == '|' || text[at] == '>') at = find_any(text, "\n", at);
  for (const char c : value) {
    if (!is_blank(c)) at = std::min(text.size(), find_any(text, {&c, 1}, at) + 1);
  }
  return at;
}

std::uint32_t last_child(const YamlDocument& document, std::uint32_t index) {
  std::uint32_t child = index + 1;
  while (document.node(child).end < document.node(index).end) child = document.node(child).end;
  return child;
}

}  // namespace

std::size_t skip_properties(std::string_view text, std::size_t offset) {
  while (offset < text.size() && (text[offset] == '&' || text[offset] == '!')) {
    offset = skip_filler(text, end_of_name(text, offset));
  }
  return offset;
}

std::size_t end_of_quoted(std::string_view text, std::size_t offset) {
  const char quote = text[offset];
  for (std::size_t at = offset + 1; at < text.size(); ++at) {
    if (quote == '"' ? text[at] == '\\' : text.substr(at, 2) == "''") {
      ++at;
    } else if (text[at] == quote) {
      return at + 1;
    }
  }
  return std::string_view::npos;
}

TextSpan extent(const YamlDocument& document, std::uint32_t index) {
  const YamlDocument::Node& node = document.node(index);
  const std::string_view text = document.source().text();
  if (node.kind == Kind::alias) return {node.offset, end_of_name(text, node.offset)};
  if (node.null && node.size == 0) return {node.offset, node.offset};
  const std::size_t begin = skip_properties(text, node.offset);
  if (begin == text.size()) return {begin, begin};
  if (node.kind == Kind::text) {
    const bool quoted = text[begin] == '"' || text[begin] == '\'';
    return {begin, quoted ? std::min(text.size(), end_of_quoted(text, begin))
                          : end_of_folded(text, begin, document.text(node))};
  }
  const std::size_t end = node.size == 0
                              ? begin + 1
                              : std::max(begin, extent(document, last_child(document, index)).end);
  if (text[begin] != (node.kind == Kind::map ? '{' : '[')) return {begin, end};
  return {begin, std::min(text.size(), skip_filler(text, end, ",") + 1)};
}

}  // namespace zetaflow::yaml
