// One line of an EPANET file, split into fields.
#pragma once

#include <cmath>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework/physics/units.hpp"
#include "framework/text/strings.hpp"

namespace zetaflow::epanet {

/// Thrown while a line is read. `field` lies in the file's text, and so gives the place.
struct BadField {
  std::string_view field;
  std::string message;
  std::string remedy;
};

/// A NUL or a DOS end-of-file mark counts as a space.
constexpr bool separates(char c) { return static_cast<unsigned char>(c) <= ' '; }

/// EPANET knows a keyword by its first letters, in any case.
constexpr bool begins(std::string_view word, std::string_view keyword) {
  return same_letters(word.substr(0, keyword.size()), keyword);
}

class Line {
 public:
  /// Takes the first line off `text`.
  void take(std::string_view& text);

  [[nodiscard]] std::size_t size() const { return fields_.size(); }
  /// Empty, and placed after the last, when the line has no such field.
  std::string_view operator[](std::size_t field) const {
    return field < size() ? fields_[field] : fields_.back().substr(fields_.back().size());
  }
  [[nodiscard]] bool is(std::size_t field, std::string_view keyword) const {
    return begins((*this)[field], keyword);
  }

  /// Whether it is a number as a program would write it.
  [[nodiscard]] bool is_plain_number(std::size_t field) const {
    return !std::isnan(plain_number(field));
  }
  /// In SI. A field may carry its own unit, as in 80mm, or a decimal comma.
  [[nodiscard]] double quantity(std::size_t field, Dimension dimension, const Unit& bare) const {
    const double plain = plain_number(field);
    return std::isnan(plain) ? typed_quantity(field, dimension, bare) : plain * bare.factor;
  }
  [[nodiscard]] double number(std::size_t field) const {
    return quantity(field, Dimension::number, {});
  }

  [[noreturn]] void refuse(std::size_t field, std::string message, std::string remedy) const;
  /// "'WORD' is not WHAT", with the words that would do.
  [[noreturn]] void refuse_word(std::size_t field, std::string_view what,
                                std::string_view choices) const;
  /// Hands back a value that was read from the field.
  [[nodiscard]] double positive(std::size_t field, double value, std::string_view what) const {
    if (!(value > 0)) refuse_sign(field, what, "above zero");
    return value;
  }
  [[nodiscard]] double not_negative(std::size_t field, double value, std::string_view what) const {
    if (value < 0) refuse_sign(field, what, "of zero or more");
    return value;
  }

 private:
  std::size_t split_plainly(std::string_view text);
  void split(std::string_view line);
  /// NaN for anything else.
  [[nodiscard]] double plain_number(std::size_t field) const;
  [[nodiscard]] double typed_quantity(std::size_t field, Dimension dimension,
                                      const Unit& bare) const;
  [[noreturn]] void refuse_sign(std::size_t field, std::string_view what,
                                std::string_view rule) const;

  std::vector<std::string_view> fields_;
};

}  // namespace zetaflow::epanet
