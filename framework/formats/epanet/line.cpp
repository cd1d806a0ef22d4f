#include "framework/formats/epanet/line.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <bit>
#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/text/byte_window.hpp"

namespace zetaflow::epanet {
namespace {

/// Far more than a year of hourly multipliers.
constexpr std::size_t most_fields = 1'000'000;

}  // namespace

void Line::take(std::string_view& text) {
  const std::string_view from_start = text;
  fields_.clear();
  const std::size_t stop = split_plainly(text);
  const std::size_t length = stop == text.size() || text[stop] == '\n'
                                 ? stop
                                 : std::min(text.find('\n', stop), text.size());
  text.remove_prefix(std::min(length + 1, text.size()));
  if (stop < length && from_start[stop] != ';') split(without_return(from_start.substr(0, length)));
}

/// Splitting is a fifth of all reading, so this does it for many bytes at once. It goes as far as
/// the end of the line, a comment, or something that takes split(), and returns how far that is.
std::size_t Line::split_plainly(std::string_view text) {
  for (std::size_t at = 0;;) {
    const ByteWindow window(text.substr(at), '\n');
    const std::uint64_t stops = window.any_of('\n', ';', '"');
    const std::uint64_t in_field = ~window.up_to(' ') & ~stops & (stops - 1);
    std::uint64_t starts = in_field & ~(in_field << 1);
    for (std::uint64_t ends = ~in_field & in_field << 1; ends != 0;
         ends &= ends - 1, starts &= starts - 1) {
      const int start = std::countr_zero(starts);
      fields_.emplace_back(text.data() + at + start,
                           static_cast<std::size_t>(std::countr_zero(ends) - start));
    }
    if (stops != 0) return at + std::countr_zero(stops);
    // A field that is cut off starts the next window, unless it fills this one.
    if (starts == 1 || size() + ByteWindow::size >= most_fields) return at;
    at += std::countr_zero(starts);
  }
}

void Line::split(std::string_view line) {
  const char* at = line.data();
  const char* const end = at + line.size();
  fields_.clear();
  while (true) {
    while (at != end && separates(*at)) ++at;
    if (at == end || *at == ';') return;
    if (size() == most_fields) refuse(0, "this line has over a million fields", "split it");
    const bool quoted = *at == '"';
    const char* const start = quoted ? ++at : at;
    while (at != end && *at != ';' && (quoted ? *at != '"' : !separates(*at))) ++at;
    fields_.emplace_back(start, static_cast<std::size_t>(at - start));
    if (quoted && at != end && *at == '"') ++at;
  }
}

[[gnu::flatten]] double Line::plain_number(std::size_t field) const {
  const std::string_view text = (*this)[field];
  const char* const start = text.data();
  const char* const end = start + text.size();
  double value = 0;
  const auto [stop, error] = fast_float::from_chars(start, end, value);
  if (error != std::errc() || stop != end || !std::isfinite(value)) return unknown;
  return value;
}

double Line::typed_quantity(std::size_t field, Dimension dimension, const Unit& bare) const {
  try {
    const NumberAndUnit typed = split_number((*this)[field]);
    // EPANET's plain numbers are often percentages already, so 50% cannot be taken as 0.5.
    if (dimension == Dimension::number && !typed.unit.empty()) {
      refuse_word(field, "a number", "a plain one, such as 12.5");
    }
    return unit_of(typed, dimension, {}, bare).to_si(typed.number);
  } catch (const InputError& error) {
    refuse(field, error.problems().front().message, error.problems().front().remedy);
  }
}

void Line::refuse(std::size_t field, std::string message, std::string remedy) const {
  throw BadField{(*this)[field], std::move(message), std::move(remedy)};
}

void Line::refuse_word(std::size_t field, std::string_view what, std::string_view choices) const {
  refuse(field,
         field < size() ? fmt::format("'{}' is not {}", clipped((*this)[field]), what)
                        : fmt::format("{} is missing", what),
         fmt::format("write {}", choices));
}

void Line::refuse_sign(std::size_t field, std::string_view what, std::string_view rule) const {
  refuse(field, fmt::format("{} cannot be {}", what, clipped((*this)[field])),
         fmt::format("give a value {}", rule));
}

}  // namespace zetaflow::epanet
