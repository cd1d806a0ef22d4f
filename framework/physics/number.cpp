#include "framework/physics/number.hpp"

#include <fast_float/fast_float.h>
#include <fmt/core.h>

#include <cmath>
#include <optional>
#include <zetaflow/errors.hpp>

#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

constexpr auto npos = std::string_view::npos;

[[noreturn]] void refuse(std::string_view text) {
  if (text.empty()) throw InputError("a number is missing", "write one, such as 12.5");
  throw InputError(fmt::format("'{}' is not a number", clipped(text)),
                   "write a finite number, such as 12.5 or 1.2e-3");
}

[[noreturn]] void refuse_ambiguous(std::string_view digits, std::size_t mark) {
  const std::string_view whole = digits.substr(0, mark);
  const std::string_view part = digits.substr(mark + 1);
  throw InputError(
      fmt::format("'{}' is ambiguous: the {} may be a decimal mark or a thousands separator",
                  digits, digits[mark] == ',' ? "comma" : "point"),
      fmt::format("write {0}{1} or {0}.{1}0", whole, part));
}

std::size_t count_digits(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::find_if_not(text, is_digit) - text.begin());
}

/// The digits that start `text`, with the marks and separators among them.
std::string_view mantissa_of(std::string_view text) {
  std::size_t end = 0;
  for (; end < text.size(); ++end) {
    const char c = text[end];
    if (is_digit(c) || c == '.') continue;
    if (c != ',' && c != ' ' && c != '\'' && c != '_') break;
    const std::size_t following = count_digits(text.substr(end + 1));
    if (c == ',' ? following == 0 : following != 3) break;
  }
  return text.substr(0, end);
}

/// 1,100 and 12 345 678: one to three digits, then threes, all with the same separator.
bool is_grouped(std::string_view digits) {
  const std::size_t first = count_digits(digits);
  if (first == 0 || first > 3 || first == digits.size() || digits[0] == '0') return false;
  for (std::size_t at = first; at < digits.size(); at += 4) {
    if (digits[at] != digits[first] || count_digits(digits.substr(at + 1)) != 3) return false;
  }
  return true;
}

bool is_ambiguous(std::string_view digits) {
  return is_grouped(digits) && digits.find_first_of(".,") == digits.size() - 4;
}

/// Where the decimal mark is, or npos.
std::size_t find_mark(std::string_view digits, DecimalMark habit) {
  const std::size_t last = digits.find_last_of(".,");
  if (!is_grouped(digits)) return last;
  if (!is_ambiguous(digits)) return npos;
  if (digits[last] == '.' && habit <= DecimalMark::point) return last;
  if (digits[last] == ',' && habit == DecimalMark::comma) return last;
  if (digits[last] == ',' && habit == DecimalMark::point) return npos;
  refuse_ambiguous(digits, last);
}

/// The same number with a point and no separators, if it is well formed.
std::optional<std::string> tidy(std::string_view digits, DecimalMark habit) {
  const std::size_t mark = find_mark(digits, habit);
  const std::string_view whole = digits.substr(0, mark);
  const std::string_view part = mark == npos ? "" : digits.substr(mark + 1);
  const bool whole_is_sound =
      count_digits(whole) == whole.size() ||
      (is_grouped(whole) && (mark == npos || digits.find(digits[mark]) == mark));
  if (!whole_is_sound || count_digits(part) != part.size()) return std::nullopt;
  std::string plain(whole);
  std::erase_if(plain, [](char c) { return !is_digit(c); });
  return plain.append(".").append(part);
}

std::size_t exponent_size(std::string_view text) {
  if (text.size() < 2 || to_lower(text[0]) != 'e') return 0;
  const std::size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
  const std::size_t digits = count_digits(text.substr(start));
  return digits == 0 ? 0 : start + digits;
}

double convert(std::string_view plain) {
  double number = NAN;
  const char* const begin = plain.data();
  const char* const end = begin + plain.size();
  return fast_float::from_chars(begin, end, number).ptr == end ? number : NAN;
}

/// Takes an inch fraction, 3/4 or ¾, from the start of the text.
std::optional<double> take_fraction(std::string_view& text) {
  if (consume(text, "¼")) return 0.25;
  if (consume(text, "½")) return 0.5;
  if (consume(text, "¾")) return 0.75;
  const std::size_t above = count_digits(text);
  if (above == 0 || above > 2 || !text.substr(above).starts_with('/')) return std::nullopt;
  const std::size_t below = count_digits(text.substr(above + 1));
  if (below == 0 || below > 2) return std::nullopt;
  const double fraction = convert(text.substr(0, above)) / convert(text.substr(above + 1, below));
  if (!(fraction < 1)) return std::nullopt;  // 11/2 is a mistyped 1 1/2 more often than 5.5.
  text.remove_prefix(above + 1 + below);
  return fraction;
}

/// NaN when there is none.
double take_magnitude(std::string_view& text, DecimalMark habit) {
  if (const auto fraction = take_fraction(text)) return *fraction;
  const std::string_view digits = mantissa_of(text);
  if (digits.empty()) return NAN;
  const std::string_view exponent =
      text.substr(digits.size(), exponent_size(text.substr(digits.size())));
  const std::string_view whole_number = text.substr(0, digits.size() + exponent.size());
  text.remove_prefix(whole_number.size());
  if (count_digits(digits) == whole_number.size() && !text.empty()) {
    std::string_view rest = text.substr(text[0] == ' ' || text[0] == '-' ? 1 : 0);
    if (const auto fraction = take_fraction(rest)) {
      text = rest;
      return convert(digits) + *fraction;
    }
  }
  if (habit <= DecimalMark::point) {
    if (const double number = convert(whole_number); !std::isnan(number)) return number;
  }
  const auto plain = tidy(digits, exponent.empty()           ? habit
                                  : digits.find(',') != npos ? DecimalMark::comma
                                                             : DecimalMark::point);
  return plain ? convert(*plain + std::string(exponent)) : NAN;
}

bool take_minus(std::string_view& text) {
  if (text.empty() || is_digit(text[0]) || consume(text, "+")) return false;
  return consume(text, "-") || consume(text, "−") || consume(text, "–");
}

}  // namespace

NumberAndUnit split_number(std::string_view text, DecimalMark mark) {
  text = trimmed(text);
  std::string_view rest = text;
  const bool negative = take_minus(rest);
  const double magnitude = take_magnitude(rest, mark);
  rest = trimmed(rest);
  if (!std::isfinite(magnitude) || (!rest.empty() && is_digit(rest[0]))) refuse(text);
  return {negative ? -magnitude : magnitude, rest};
}

DecimalMark decimal_mark_of(std::string_view text) {
  take_minus(text);
  const std::string_view digits = mantissa_of(text);
  const std::size_t last = digits.find_last_of(".,");
  if (last == npos || last + 1 == digits.size() || is_grouped(digits) ||
      !tidy(digits, DecimalMark::either)) {
    return DecimalMark::either;
  }
  return digits[last] == '.' ? DecimalMark::point : DecimalMark::comma;
}

}  // namespace zetaflow
