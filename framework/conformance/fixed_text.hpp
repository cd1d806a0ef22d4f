#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

namespace zetaflow::conformance {

/// Text without a pointer, for memory that two processes share. What does not fit is cut off.
template <std::size_t Capacity>
class FixedText {
 public:
  void assign(std::string_view text) { size_ = text.copy(bytes_.data(), Capacity); }
  /// Safe even if a plugin has written over it.
  [[nodiscard]] std::string text() const { return {bytes_.data(), std::min(size_, Capacity)}; }

 private:
  std::size_t size_ = 0;
  std::array<char, Capacity> bytes_;
};

}  // namespace zetaflow::conformance
