#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <zetaflow/terms.hpp>

namespace zetaflow {

/// The value of `size` characters, if they are one to eight digits or have one point among them;
/// otherwise NaN. Most numbers in a network are such, and with no loop over their unforeseeable
/// lengths this takes a third of fast_float's time. The eight bytes before `end` must be readable.
inline double short_decimal(const char* end, std::size_t size) {
  if (std::endian::native != std::endian::little || size == 0 || size > 8) return unknown;
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::uint64_t word = 0;
  std::memcpy(&word, end - 8, 8);
  // A digit's value in each byte, the first in the lowest, after leading zeros.
  word = (word ^ ones * '0') & ~std::uint64_t{0} << 8 * (8 - size);

  const std::uint64_t unlike_point = word ^ ones * ('.' ^ '0');
  const std::uint64_t points = (unlike_point - ones) & ~unlike_point & ones * 0x80;
  const std::uint64_t up_to_point = points == 0 ? 0 : points ^ (points - 1);
  word = (word & ~up_to_point) | (word << 8 & up_to_point);
  if (((word | (word + ones * (0x80 - 10))) & ones * 0x80) != 0 || (size == 1 && points != 0))
    return unknown;

  // Joins neighbours: into numbers of two digits, then four, then eight.
  word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
  word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
  word = (word * 10000 + (word >> 32)) & 0xffffffff;
  // Both are exact, so the quotient is rounded correctly.
  static constexpr std::array by_point{1e7, 1e6, 1e5, 1e4, 1e3, 1e2, 1e1, 1e0, 1e0};
  return static_cast<double>(static_cast<std::int64_t>(word)) /
         by_point[std::countr_zero(points) / 8];
}

}  // namespace zetaflow
