// Numbers, units and nominal sizes. The first byte picks the dimension and the decimal mark.
#include <fmt/core.h>

#include <cmath>

#include "framework/physics/pipe_sizes.hpp"
#include "framework/physics/units.hpp"
#include "tests/fuzz/support.hpp"

using namespace zetaflow;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const auto dimension = static_cast<Dimension>(data[0] % dimension_count);
  const auto mark = static_cast<DecimalMark>(data[0] / dimension_count % 4);
  // With no terminator after it, so that ASan sees a read beyond the end.
  const std::string_view text(reinterpret_cast<const char*>(data) + 1, size - 1);
  double value = 0;
  if (fuzz::accepts([&] { value = parse_quantity(text, dimension, {998, 101325, 9.81}); })) {
    fuzz::insist(std::isfinite(value), "a quantity is finite");
    const std::string in_si = fmt::format("{} {}", value, si_symbol(dimension));
    fuzz::insist(parse_quantity(in_si, dimension) == value, "a quantity survives being printed");
  }
  fuzz::accepts([&] {
    const double number = split_number(text, mark).number;
    if (decimal_mark_of(text) == DecimalMark::either) return;
    fuzz::insist(number == split_number(text, DecimalMark::doubtful).number,
                 "a clear number has one reading");
  });
  if (dimension == Dimension::diameter) {
    fuzz::accepts([&] { fuzz::insist(pipe_size(text, "40").bore > 0, "a size has a bore"); });
  }
  return 0;
}
