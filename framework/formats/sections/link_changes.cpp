// A scenario's changes to one link. Its ends and its parts stay, so that every scenario of a file
// has the same elements in the same order.
#include <fmt/core.h>

#include <charconv>

#include "framework/formats/reading/parameters.hpp"
#include "framework/formats/sections/scenarios.hpp"
#include "framework/text/strings.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow::sections {
namespace {

bool keeps_layout(Reader& reader, const Value& change) {
  for (const std::string_view key : {"from", "to", "type"}) {
    if (const auto value = change.find(key)) {
      reader.report(*value, fmt::format("a scenario cannot change '{}'", key),
                    "draw both ways in the network, and let the scenario set each one's 'status'");
      return false;
    }
  }
  return true;
}

std::optional<std::size_t> find_part(Reader& reader, const Value& key,
                                     std::span<const std::string_view> names) {
  const std::string_view text = key.text();
  const auto named = std::ranges::find(names, text);
  if (named != names.end() && !text.empty()) return named - names.begin();
  std::size_t number = 0;
  const char* const begin = text.data();
  const char* const end = begin + text.size();
  if (std::from_chars(begin, end, number).ptr == end && number >= 1 && number <= names.size())
    return number - 1;
  Suggestion suggestion(text);
  for (const std::string_view name : names) {
    if (!name.empty()) suggestion.consider(name);
  }
  reader.report(key, fmt::format("the link has no part '{}'", clipped(text)),
                suggestion.remedy(
                    fmt::format("use a part's name, or its position from 1 to {}", names.size())));
  return std::nullopt;
}

std::multimap<std::size_t, Value> match(Reader& reader, std::span<const std::string_view> names,
                                        std::span<const Value> part_changes) {
  std::multimap<std::size_t, Value> matched;
  for (const Value& by_part : part_changes) {
    if (!by_part.is_map()) {
      reader.report(by_part, "a scenario's 'parts' must be a map",
                    "write {name or position: {key: value}}");
    }
    by_part.for_each_entry([&](const Entry& entry) {
      const auto position = find_part(reader, entry.key, names);
      if (position && keeps_layout(reader, entry.value)) matched.emplace(*position, entry.value);
    });
  }
  return matched;
}

}  // namespace

std::vector<Value> override_link(Fields& keys, std::span<const Value> changes) {
  std::vector<Value> part_changes;
  for (const Value& change : changes) {
    if (!keeps_layout(keys.reader(), change)) continue;
    const auto own_parts = keys.peek("parts");
    override_parameters(keys, change);
    const auto parts = change.find("parts");
    if (!parts) continue;
    keys.erase("parts");
    if (own_parts) {
      keys.add({{"parts", own_parts->place()}, *own_parts});
      part_changes.push_back(*parts);
      continue;
    }
    const std::string_view name = keys.peek("name") ? keys.peek("name")->text() : "";
    for (const auto& [position, value] : match(keys.reader(), {&name, 1}, {&*parts, 1})) {
      override_parameters(keys, value);
    }
  }
  return part_changes;
}

std::multimap<std::size_t, Value> match_part_changes(Reader& reader, std::span<const Value> parts,
                                                     std::span<const Value> part_changes) {
  if (part_changes.empty()) return {};
  std::vector<std::string_view> names;
  for (const Value& part : parts) {
    const auto name = part.find("name");
    names.push_back(name ? name->text() : "");
  }
  return match(reader, names, part_changes);
}

}  // namespace zetaflow::sections
