// Finds variables and readings by the names that users give them. Each function throws InputError,
// with the nearest name, when there is no such thing.
#pragma once

#include "framework/design/reading.hpp"

namespace zetaflow {

Index link_named(const Network& network, std::string_view id);
Index node_named(const Network& network, std::string_view id);
/// By its name, or its position from 1.
Index part_named(const Network& network, Index link, std::string_view label);

/// Empty if it has no such number. For `whole_link`, only one part may have it as its own.
std::optional<Variable> find_link_variable(const Network& network, Index link, Index part,
                                           std::string_view name);
Variable link_variable(const Network& network, Index link, Index part, std::string_view name);
std::optional<Variable> find_node_variable(const Network& network, Index node,
                                           std::string_view name);
Variable node_variable(const Network& network, Index node, std::string_view name);

Reading reading_named(const Network& network, ElementKind kind, Index element, Index part,
                      std::string_view name);

/// What a path such as `near.trim.orifice_diameter` or `nodes.10.demand` may refer to. A node and a
/// link can share an id, and an id can have dots in it.
struct Referent {
  ElementKind kind = ElementKind::none;
  Index element = 0;
  Index part = whole_link;
  std::string_view name;
};

/// At least one.
std::vector<Referent> referents(const Network& network, std::string_view path);
Variable variable_at(const Network& network, std::string_view path);
/// `*` for the id stands for every element that has the reading.
std::vector<Reading> readings_at(const Network& network, std::string_view path);

}  // namespace zetaflow
