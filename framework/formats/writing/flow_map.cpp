#include "framework/formats/writing/flow_map.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "framework/text/strings.hpp"

namespace zetaflow::writing {
namespace {

bool is_letter(char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; }

bool is_plain(std::string_view text) {
  static constexpr std::string_view reserved[]{"null", "true", "false", "yes", "no",
                                               "on",   "off",  "y",     "n"};
  const auto harmless = [](char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '-' || c == '.' || c == ' ';
  };
  return !text.empty() && is_letter(text.front()) && text.back() != ' ' &&
         std::ranges::all_of(text, harmless) &&
         std::ranges::none_of(reserved, [&](auto word) { return same_letters(text, word); });
}

}  // namespace

std::string scalar(std::string_view text) {
  if (is_plain(text)) return std::string(text);
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') quoted += '\\';
    const bool control = static_cast<unsigned char>(c) < ' ' || c == 0x7f;
    quoted += control ? fmt::format("\\x{:02x}", static_cast<int>(c)) : std::string(1, c);
  }
  return quoted + '"';
}

std::string quantity(double si, const Unit& unit) { return text_in(unit, si + 0.0, 12); }

std::string list_of(std::span<const std::string> items) {
  std::string text;
  for (const std::string& item : items) {
    text.append(text.empty() ? "" : item.starts_with('\n') ? "," : ", ").append(item);
  }
  return "[" + text + "]";
}

std::string value_of(const Parameter& parameter, std::span<const double> numbers,
                     const DisplayUnits& units) {
  if (parameter.is_number()) return quantity(numbers[0], units[parameter.dimension]);
  if (!parameter.choices.empty()) return parameter.choices.at(static_cast<std::size_t>(numbers[0]));
  std::vector<std::string> rows, cells;
  for (const double number : numbers) {
    cells.push_back(quantity(number, units[parameter.columns[cells.size()]]));
    if (cells.size() < parameter.columns.size()) continue;
    rows.push_back(list_of(cells));
    cells.clear();
  }
  return list_of(rows);
}

FlowMap& FlowMap::add(std::string_view key, std::string_view value) {
  entries_.append(entries_.empty() ? "" : ", ").append(key).append(": ").append(value);
  return *this;
}

FlowMap& FlowMap::add(const Arguments& arguments, std::string_view except) {
  const Component& component = arguments.component();
  add("type", scalar(component.id));
  for (std::size_t i = 0; i < component.parameters.size(); ++i) {
    const Parameter& parameter = component.parameters[i];
    const std::span<const double> given = arguments.given(i);
    if (given.empty() || parameter.name == except) continue;
    if (given.size() == 1 && given[0] == parameter.default_value) continue;
    add(parameter.name, value_of(parameter, given, *units_));
  }
  return *this;
}

}  // namespace zetaflow::writing
