#pragma once

#include <deque>
#include <string>
#include <vector>

#include "framework/text/source.hpp"

namespace zetaflow {

/// Splits CSV text into rows of trimmed cells, with no allocation for each.
class CsvRows {
 public:
  static constexpr std::size_t most_columns = 16384;

  CsvRows(const Source& source, char separator);

  /// Moves to the next row that is not empty, if there is one. Throws InputError for a quote that
  /// is never closed, or too many columns.
  bool next();

  /// Goes on from there, which must be the start of a line.
  void seek(std::size_t offset) { at_ = offset; }
  /// Where the next row starts.
  [[nodiscard]] std::size_t offset() const { return at_; }

  /// Without the empty cells that end the row.
  [[nodiscard]] std::size_t size() const { return cells_.size(); }
  /// With them.
  [[nodiscard]] std::size_t width() const { return width_; }
  /// Empty beyond the row's end. It lasts as long as this object.
  [[nodiscard]] std::string_view text(std::size_t column) const;
  [[nodiscard]] Place place(std::size_t column) const;
  [[nodiscard]] char separator() const { return separator_; }

 private:
  struct Cell {
    std::size_t offset = 0;
    std::string_view text;
  };

  Cell take_cell();
  Cell take_quoted(std::size_t quote);
  [[nodiscard]] std::size_t end_of_cell(std::size_t from) const;

  const Source* source_;
  std::string_view text_;
  char separator_;
  std::size_t at_ = 0;
  std::size_t width_ = 0;
  std::vector<Cell> cells_;
  std::deque<std::string> copies_;  ///< Of cells that had doubled quotes.
};

}  // namespace zetaflow
