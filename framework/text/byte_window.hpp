// Asks one question of 64 bytes at once, since files run to 100 MB.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace zetaflow {

/// Each answer has a bit for each byte, the lowest for the first.
class ByteWindow {
 public:
  static constexpr std::size_t size = 64;

  /// On the start of `text`, with `filler` beyond its end.
  ByteWindow(std::string_view text, char filler) {
    std::array<char, size> padded;
    if (text.size() < size) [[unlikely]] {
      std::fill(std::ranges::copy(text, padded.begin()).out, padded.end(), filler);
      text = {padded.data(), size};
    }
    for (std::size_t i = 0; i < 4; ++i) std::memcpy(&quarters_[i], text.data() + 16 * i, 16);
  }

  template <class... Characters>
  [[nodiscard]] std::uint64_t any_of(Characters... wanted) const {
    return where([=](Bytes bytes) { return ((bytes == static_cast<std::uint8_t>(wanted)) | ...); });
  }
  [[nodiscard]] std::uint64_t up_to(std::uint8_t highest) const {
    return where([=](Bytes bytes) { return bytes <= highest; });
  }
  [[nodiscard]] std::uint64_t beyond_ascii() const {
    return where([](Bytes bytes) { return bytes; });
  }

 private:
  using Bytes [[gnu::vector_size(16)]] = std::uint8_t;

  static std::uint64_t top_bits(Bytes bytes) {
#ifdef __SSE2__
    return static_cast<unsigned>(_mm_movemask_epi8(reinterpret_cast<__m128i>(bytes)));
#else
    std::uint64_t bits = 0;
    for (int i = 0; i < 16; ++i) bits |= std::uint64_t{bytes[i] > 0x7f} << i;
    return bits;
#endif
  }

  template <class Test>
  [[nodiscard]] std::uint64_t where(Test test) const {
    const auto of = [&](std::size_t i) {
      return top_bits(reinterpret_cast<Bytes>(test(quarters_[i]))) << 16 * i;
    };
    return of(0) | of(1) | of(2) | of(3);
  }

  Bytes quarters_[4];
};

}  // namespace zetaflow
