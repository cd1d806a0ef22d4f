// Small jobs on UTF-8 text. Letter case is ASCII's, whatever the locale.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace zetaflow {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\n'; }
constexpr bool continues_character(char c) { return (c & 0xc0) == 0x80; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

constexpr bool same_letters(std::string_view a, std::string_view b) {
  return a.size() == b.size() && std::equal(a.begin(), a.end(), b.begin(), [](char x, char y) {
           return to_lower(x) == to_lower(y);
         });
}

constexpr std::string_view trimmed(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

/// A line without the '\r' of a CRLF.
constexpr std::string_view without_return(std::string_view line) {
  return line.substr(0, line.size() - (line.ends_with('\r') ? 1 : 0));
}

/// Removes `prefix` if the text starts with it.
constexpr bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// At most about `bytes` of it, so that a message stays readable.
inline std::string clipped(std::string_view text, std::size_t bytes = 60) {
  if (text.size() <= bytes) return std::string(text);
  while (bytes > 0 && continues_character(text[bytes])) --bytes;
  return std::string(text.substr(0, bytes)) + "...";
}

/// "Stainless steel" and "stainless-steel" as "stainless_steel".
inline std::string snake_case(std::string_view text) {
  std::string name;
  for (const char c : trimmed(text)) {
    if (!is_blank(c) && c != '-') {
      name += to_lower(c);
    } else if (!name.ends_with('_')) {
      name += '_';
    }
  }
  return name;
}

}  // namespace zetaflow
