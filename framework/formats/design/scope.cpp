#include "framework/formats/design/scope.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/design/names.hpp"

namespace zetaflow {
namespace {

std::vector<Index> read_ids(Reader& reader, const Value& ids, const Network& network,
                            ElementKind kind) {
  std::vector<Index> elements;
  for (const Value& item : ids.is_list() ? ids.items() : std::vector{ids}) {
    const auto id = reader.text(item);
    if (!id) continue;
    reader.problems.attempt(item.place(), [&] {
      elements.push_back(kind == ElementKind::link ? link_named(network, *id)
                                                   : node_named(network, *id));
    });
  }
  if (ids.is_list() && ids.size() == 0) reader.report(ids, "this list is empty", "name an element");
  return elements;
}

void keep_those_with_part(Reader& reader, const Value& part, const Network& network, Scope& scope) {
  const auto label = reader.text(part);
  if (scope.kind == ElementKind::node) {
    reader.report(part, "a node has no parts", "remove 'part', or name a link");
  }
  if (!label || scope.kind == ElementKind::node) return scope.members.clear();
  std::vector<Scope::Member> kept;
  for (const Scope::Member& member : scope.members) {
    const std::span<const Part> parts = network.parts(member.element);
    if (scope.blanket && std::ranges::count(parts, *label, &Part::name) == 0) continue;
    reader.problems.attempt(part.place(), [&] {
      kept.push_back({member.element, part_named(network, member.element, *label)});
    });
  }
  if (scope.blanket && kept.empty()) {
    reader.report(part, fmt::format("no link has a part named '{}'", *label),
                  "give the parts that 'name'");
  }
  scope.members = std::move(kept);
}

}  // namespace

Scope read_scope(Fields& fields, const Network& network) {
  Reader& reader = fields.reader();
  Scope scope;
  std::vector<Index> elements;
  int keys = 0;
  for (const std::string_view key : {"link", "links", "node", "nodes"}) {
    const auto ids = fields.take_as_written(key);
    if (!ids || keys++ > 0) continue;
    scope.kind = key.starts_with("link") ? ElementKind::link : ElementKind::node;
    scope.blanket = key.ends_with('s') && ids->text() == "all";
    const std::size_t count =
        scope.kind == ElementKind::link ? network.links().size() : network.nodes().size();
    for (Index i = 0; scope.blanket && i < count; ++i) elements.push_back(i);
    if (!scope.blanket) elements = read_ids(reader, *ids, network, scope.kind);
  }
  const auto except = fields.take_as_written("except");
  const auto part = fields.take_as_written("part");
  if (keys != 1) {
    reader.problems.add(fields.place(), "this needs exactly one of link, links, node and nodes",
                        "write 'link: ID', 'links: [ID, ...]' or 'links: all'");
    return {};
  }
  const auto left_out =
      except ? read_ids(reader, *except, network, scope.kind) : std::vector<Index>();
  for (const Index element : elements) {
    if (std::ranges::count(left_out, element) == 0) scope.members.push_back({element});
  }
  if (except && scope.members.empty() && !elements.empty()) {
    reader.report(*except, "this leaves nothing", "shorten it, or remove the entry");
  }
  if (part) keep_those_with_part(reader, *part, network, scope);
  return scope;
}

}  // namespace zetaflow
