// Finds an element by id in eight bytes a slot: open addressing over positions, not copies of ids.
#pragma once

#include <bit>
#include <cstring>
#include <numbers>
#include <utility>

#include "framework/network/graph.hpp"

namespace zetaflow::id_table {

/// The upper half of a slot is the id's hash, the lower its position plus one; zero is free.
using Slots = std::vector<std::uint64_t>;

template <class Word>
std::uint64_t word_at(std::string_view text, std::size_t at) {
  Word word = 0;
  std::memcpy(&word, text.data() + at, sizeof word);
  return word;
}

/// Ids that count up land side by side, and this steps over such a run.
inline constexpr std::size_t stride = 11;

/// Ids are a few letters long, and std::hash would take as long as all the rest of a search. The
/// last letter is only added, so that p120 to p129 share the lines of the cache that they need.
inline std::uint32_t hash(std::string_view id) {
  const auto mix = [](std::uint64_t bits) {
    constexpr auto golden =
        static_cast<std::uint64_t>(0x1p64L / std::numbers::phi_v<long double>) | 1;
    bits *= golden;
    return (bits ^ bits >> 32) * golden;
  };
  if (id.empty()) return 0;
  const std::uint64_t last = word_at<std::uint8_t>(id, id.size() - 1);
  id.remove_suffix(1);
  std::uint64_t bits = id.size() << 56;
  for (; id.size() > 8; id.remove_prefix(8)) bits = mix(bits + word_at<std::uint64_t>(id, 0));
  if (id.size() >= 4) {
    bits += word_at<std::uint32_t>(id, 0) << 32 | word_at<std::uint32_t>(id, id.size() - 4);
  } else if (!id.empty()) {
    bits += word_at<std::uint8_t>(id, 0) << 16 | word_at<std::uint8_t>(id, id.size() / 2) << 8 |
            word_at<std::uint8_t>(id, id.size() - 1);
  }
  return static_cast<std::uint32_t>((mix(bits) >> 32) + last);
}

inline void place(Slots& slots, std::uint64_t entry) {
  std::size_t at = (entry >> 32) & (slots.size() - 1);
  while (slots[at] != 0) at = (at + stride) & (slots.size() - 1);
  slots[at] = entry;
}

inline void reserve(Slots& slots, std::size_t count) {
  if (2 * count < slots.size()) return;
  const Slots old = std::exchange(slots, Slots(std::bit_ceil(2 * count + 16)));
  for (const std::uint64_t entry : old) {
    if (entry != 0) place(slots, entry);
  }
}

inline void add(Slots& slots, std::uint32_t key, Index position) {
  reserve(slots, position + 1);
  place(slots, std::uint64_t{key} << 32 | (position + 1));
}

/// `key` is the hash of `id`. Returns no_index if there is no such element.
template <class Element>
Index find(const Slots& slots, const std::vector<Element>& elements, std::string_view id,
           std::uint32_t key) {
  if (slots.empty()) return no_index;
  const std::size_t mask = slots.size() - 1;
  for (std::size_t at = key & mask; slots[at] != 0; at = (at + stride) & mask) {
    const Index position = static_cast<Index>(slots[at]) - 1;
    if (slots[at] >> 32 == key && elements[position].id == id) return position;
  }
  return no_index;
}

}  // namespace zetaflow::id_table
