// A table in CSV as spreadsheets save it, read a row at a time.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "framework/formats/csv/rows.hpp"
#include "framework/formats/reading/value.hpp"

namespace zetaflow {

struct CsvColumn {
  std::string name;  ///< The heading as typed, less its unit; empty if there is none.
  std::string key;   ///< The name in lower case, with underscores for spaces.
  std::string unit;  ///< From `length [m]` or `length (m)`, or from a row of units below.
  ColumnStyle style;
};

/// Whether a column is for people only: notes, comments, remarks, a description, or `#` first.
bool is_remark(std::string_view key);

/// Finds the separator (comma, semicolon, tab or bar), the header below any title, and the decimal
/// mark. Empty rows, and the header where it is repeated, are passed over.
class CsvTable {
 public:
  /// The header is the first row with a heading whose key passes `is_heading`. Throws InputError
  /// when there is none, with `remedy`. The source must outlive the table.
  CsvTable(const Source& source, const std::function<bool(std::string_view key)>& is_heading,
           std::string_view remedy);
  CsvTable(const CsvTable&) = delete;
  CsvTable& operator=(const CsvTable&) = delete;

  [[nodiscard]] std::span<const CsvColumn> columns() const { return columns_; }

  /// Moves to the next row, if there is one. A row with a cell under no heading is added to
  /// `problems` and passed over. Throws InputError for a quote that is never closed.
  bool next(Problems& problems);
  /// The cells from this one on are empty.
  [[nodiscard]] std::size_t row_size() const { return rows_.size(); }
  /// Trimmed, and valid as long as the table. Give it to a Reader, which applies the column's unit
  /// and decimal mark.
  [[nodiscard]] Value cell(std::size_t column) const;

 private:
  void find_header(const std::function<bool(std::string_view)>& is_heading,
                   std::string_view remedy);
  void read_headings();
  void read_unit_row();
  [[nodiscard]] DecimalMark find_decimal_mark() const;
  [[nodiscard]] bool all_rows_are_wider() const;
  [[nodiscard]] bool repeats_header() const;
  bool fits_header(Problems& problems) const;
  bool has_split_number(Problems& problems);

  const Source* source_;
  CsvRows rows_;
  std::vector<CsvColumn> columns_;
  std::vector<std::string_view> header_;
  std::size_t header_width_ = 0;
  std::size_t body_ = 0;  ///< Where the first row starts.
  std::optional<bool> all_rows_wider_;
};

}  // namespace zetaflow
