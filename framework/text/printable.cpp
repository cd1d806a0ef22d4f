#include "framework/text/printable.hpp"

#include <fmt/core.h>

namespace zetaflow {

std::string printable(std::string_view text) {
  const auto byte = [&](std::size_t i) {
    return i < text.size() ? static_cast<unsigned char>(text[i]) : 0;
  };
  std::string shown;
  shown.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    // U+0080 to U+009F, two bytes in UTF-8, steer a terminal as the ASCII controls do.
    const bool upper_control = byte(i) == 0xc2 && byte(i + 1) >= 0x80 && byte(i + 1) < 0xa0;
    if (upper_control) ++i;
    if (upper_control || byte(i) < 0x20 || byte(i) == 0x7f) {
      shown += fmt::format("\\x{:02x}", byte(i));
    } else {
      shown += text[i];
    }
  }
  return shown;
}

}  // namespace zetaflow
