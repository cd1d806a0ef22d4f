// Finds an element by id in eight bytes a slot: open addressing over positions, not copies of ids.
#pragma once

#include <bit>
#include <functional>
#include <utility>
#include <zetaflow/network.hpp>

namespace zetaflow::id_table {

/// The upper half of a slot is the id's hash, the lower its position plus one; zero is free.
using Slots = std::vector<std::uint64_t>;

inline std::uint32_t hash(std::string_view id) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>{}(id));
}

inline void place(Slots& slots, std::uint64_t entry) {
  std::size_t at = (entry >> 32) & (slots.size() - 1);
  while (slots[at] != 0) at = (at + 1) & (slots.size() - 1);
  slots[at] = entry;
}

inline void reserve(Slots& slots, std::size_t count) {
  if (3 * count < 2 * slots.size()) return;
  const Slots old = std::exchange(slots, Slots(std::bit_ceil(3 * count / 2 + 16)));
  for (const std::uint64_t entry : old) {
    if (entry != 0) place(slots, entry);
  }
}

inline void add(Slots& slots, std::string_view id, Index position) {
  reserve(slots, position + 1);
  place(slots, std::uint64_t{hash(id)} << 32 | (position + 1));
}

template <class Element>
std::optional<Index> find(const Slots& slots, const std::vector<Element>& elements,
                          std::string_view id) {
  if (slots.empty()) return std::nullopt;
  const std::uint32_t key = hash(id);
  const std::size_t mask = slots.size() - 1;
  for (std::size_t at = key & mask; slots[at] != 0; at = (at + 1) & mask) {
    const Index position = static_cast<Index>(slots[at]) - 1;
    if (slots[at] >> 32 == key && elements[position].id == id) return position;
  }
  return std::nullopt;
}

}  // namespace zetaflow::id_table
