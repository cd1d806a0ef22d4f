#include "framework/formats/sections/draft.hpp"

#include <fmt/core.h>

#include "framework/text/strings.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow::sections {

/// Suggestions stop after this many, or a hundred typing errors in a large file would take minutes.
constexpr std::size_t most_comparisons = 3'000'000;

const Component* Draft::component(const Value& type, bool two_ports) {
  const auto id = reader.text(type);
  if (!id) return nullptr;
  auto known = components_.find(*id);
  if (known == components_.end()) {
    const Component* found = catalogue_.find(*id);
    // Spreadsheets capitalise the first letter of a cell.
    if (found == nullptr && type.column() != nullptr) found = catalogue_.find(snake_case(*id));
    if (found == nullptr &&
        !reader.problems.attempt(type.place(), [&] { found = &catalogue_.at(*id); }))
      return nullptr;
    known = components_.emplace(*id, found).first;
  }
  if ((known->second->two_port != nullptr) == two_ports) return known->second;
  if (two_ports) {
    reader.report(
        type, fmt::format("'{}' joins more than two pipes, so it cannot be a part of a link", *id),
        "put it on a node, under 'tee'");
  } else {
    reader.report(type, fmt::format("'{}' has two ports, so it cannot sit on a node", *id),
                  "make it a part of a link");
  }
  return nullptr;
}

template <class Element>
void Draft::report_unknown(const Value& id, std::string_view kind,
                           std::span<const Element> elements) {
  Suggestion suggestion(id.text());
  if (ids_compared_ < most_comparisons) {
    for (const Element& element : elements) suggestion.consider(element.id);
    ids_compared_ += elements.size();
  }
  reader.report(id, fmt::format("unknown {} '{}'", kind, clipped(id.text())),
                suggestion.remedy(fmt::format("add it under '{}s'", kind)));
}

std::optional<Index> Draft::node(const Value& id) {
  const auto found = network.find_node(id.text());
  if (!found && reader.text(id)) report_unknown(id, "node", network.nodes());
  return found;
}

std::optional<Index> Draft::link(const Value& id) {
  const auto found = network.find_link(id.text());
  if (!found && reader.text(id) && !failed_links_.contains(std::string(id.text()))) {
    report_unknown(id, "link", network.links());
  }
  return found;
}

std::optional<Point> read_point(Reader& reader, const Value& value) {
  const std::vector<Value> items = reader.structured(value).items();
  if (items.size() != 2) {
    reader.report(value, "a point has two numbers",
                  "write [x, y], with decimal points and no units");
    return std::nullopt;
  }
  const auto x = reader.quantity(items[0], Dimension::number);
  const auto y = reader.quantity(items[1], Dimension::number);
  return x && y ? std::optional(Point{*x, *y}) : std::nullopt;
}

}  // namespace zetaflow::sections
