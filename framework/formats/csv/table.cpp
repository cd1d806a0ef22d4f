#include "framework/formats/csv/table.hpp"

#include <fmt/core.h>

#include <set>

#include "framework/physics/units.hpp"
#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

constexpr std::size_t most_title_lines = 100;

struct Heading {
  std::string_view name, unit;
};

Heading split_heading(std::string_view text) {
  const std::size_t open = text.ends_with(']')   ? text.rfind('[')
                           : text.ends_with(')') ? text.find('(')
                                                 : std::string_view::npos;
  if (open == std::string_view::npos) return {text, {}};
  return {trimmed(text.substr(0, open)), trimmed(text.substr(open + 1, text.size() - open - 2))};
}

/// The number of cells in the row at `offset` if it is a header, else 0.
std::size_t header_size(const Source& source, char separator, std::size_t offset,
                        const std::function<bool(std::string_view)>& is_heading) {
  CsvRows rows(source, separator);
  rows.seek(offset);
  try {
    rows.next();
  } catch (const InputError&) {
    return 0;  // A title need not be good CSV, nor a row under the wrong separator.
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (is_heading(snake_case(split_heading(rows.text(i)).name))) return rows.size();
  }
  return 0;
}

bool is_unit(std::string_view symbol) {
  for (std::size_t i = 0; i < dimension_count; ++i) {
    if (find_unit(symbol, static_cast<Dimension>(i))) return true;
  }
  return false;
}

/// Ids such as 1.2 and remarks say nothing of how numbers are written.
bool holds_names(std::string_view key) {
  for (const std::string_view names : {"id", "from", "to", "name", "size", "scenario"}) {
    if (key == names) return true;
  }
  return key.starts_with("tee.") || is_remark(key);
}

}  // namespace

bool is_remark(std::string_view key) {
  if (key.ends_with('s')) key.remove_suffix(1);
  return key.starts_with('#') || key == "note" || key == "comment" || key == "remark" ||
         key == "description";
}

CsvTable::CsvTable(const Source& source,
                   const std::function<bool(std::string_view key)>& is_heading,
                   std::string_view remedy)
    : source_(&source), rows_(source, ',') {
  find_header(is_heading, remedy);
  read_headings();
  read_unit_row();
  body_ = rows_.offset();
  const DecimalMark mark = find_decimal_mark();
  for (CsvColumn& column : columns_) {
    column.style.unit = column.unit;
    column.style.decimal_mark = mark;
  }
}

void CsvTable::find_header(const std::function<bool(std::string_view)>& is_heading,
                           std::string_view remedy) {
  const std::string_view text = source_->text();
  std::size_t offset = 0;
  for (std::size_t line = 0; line < most_title_lines && offset < text.size(); ++line) {
    offset = std::min(text.size(), text.find_first_not_of('\n', offset));
    std::size_t widest = 0;
    for (const char separator : {',', ';', '\t', '|'}) {
      const std::size_t size = header_size(*source_, separator, offset, is_heading);
      if (size > widest) rows_ = CsvRows(*source_, separator);
      widest = std::max(widest, size);
    }
    if (widest > 0) return rows_.seek(offset);
    offset = std::min(text.size(), text.find('\n', offset));
  }
  throw InputError({source_->problem(0, "the table has no header row", std::string(remedy))});
}

void CsvTable::read_headings() {
  rows_.next();
  header_width_ = rows_.width();
  std::set<std::string> keys;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const auto [name, unit] = split_heading(rows_.text(i));
    header_.push_back(rows_.text(i));
    columns_.push_back(
        {std::string(name), snake_case(name), std::string(unit), {.heading = rows_.place(i)}});
    const std::string& key = columns_.back().key;
    if (key.empty() || is_remark(key) || keys.insert(key).second) continue;
    throw InputError({source_->problem(rows_.place(i).offset,
                                       fmt::format("the column '{}' is repeated", clipped(name)),
                                       "remove or rename one")});
  }
}

/// A row such as `,[m],[L/s]` under the header; the brackets may go if the first cell is empty.
void CsvTable::read_unit_row() {
  const std::size_t start = rows_.offset();
  const auto first =
      std::ranges::find_if(columns_, [](const CsvColumn& column) { return !column.key.empty(); });
  bool is_units = rows_.next() && rows_.size() <= columns_.size();
  const std::string_view under_first =
      rows_.text(static_cast<std::size_t>(first - columns_.begin()));
  is_units = is_units && (split_heading(under_first).name.empty() || under_first == "-");
  std::vector<std::string_view> units;
  for (std::size_t i = 0; is_units && i < rows_.size(); ++i) {
    const auto [name, unit] = split_heading(rows_.text(i));
    units.push_back(name.empty() ? unit : rows_.text(i));
    is_units = units.back().empty() || units.back() == columns_[i].unit ||
               (columns_[i].unit.empty() && is_unit(units.back()));
  }
  if (!is_units) return rows_.seek(start);
  for (std::size_t i = 0; i < units.size(); ++i) {
    if (!units[i].empty()) columns_[i].unit = units[i];
  }
}

DecimalMark CsvTable::find_decimal_mark() const {
  const char separator = rows_.separator();
  const std::string_view body = source_->text().substr(rows_.offset());
  if (separator == ',' && body.find('"') == std::string_view::npos) return DecimalMark::point;
  std::vector<std::size_t> numeric;
  for (std::size_t i = 0; i < columns_.size(); ++i) {
    if (!holds_names(columns_[i].key)) numeric.push_back(i);
  }
  bool points = false, commas = false;
  CsvRows rows(*source_, separator);
  for (rows.seek(rows_.offset()); rows.next();) {
    for (const std::size_t column : numeric) {
      if (column >= rows.size()) break;
      const DecimalMark mark = decimal_mark_of(rows.text(column));
      points |= mark == DecimalMark::point;
      commas |= mark == DecimalMark::comma;
    }
  }
  if (points != commas) return points ? DecimalMark::point : DecimalMark::comma;
  return commas || separator == ';' ? DecimalMark::doubtful : DecimalMark::either;
}

bool CsvTable::repeats_header() const {
  for (std::size_t i = 0; i < header_.size(); ++i) {
    if (rows_.text(i) != header_[i]) return false;
  }
  return true;
}

bool CsvTable::fits_header(Problems& problems) const {
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    if (rows_.text(i).empty() || (i < columns_.size() && !columns_[i].key.empty())) continue;
    problems.add(rows_.place(i), "this cell has no heading",
                 rows_.separator() == ','
                     ? "give its column one; if a number in this row has a comma, quote it"
                     : "give its column one, or clear it");
    return false;
  }
  return true;
}

/// As from a program that ends every row with a separator.
bool CsvTable::all_rows_are_wider() const {
  CsvRows rows(*source_, rows_.separator());
  for (rows.seek(body_); rows.next();) {
    if (rows.width() <= header_width_) return false;
  }
  return true;
}

/// An unquoted 2,5 pushes the cells after it to the right. If the last was empty they still fit
/// under the header, and only the extra comma shows it.
bool CsvTable::has_split_number(Problems& problems) {
  if (rows_.separator() != ',' || rows_.width() <= header_width_) return false;
  for (std::size_t i = 1; i < rows_.size(); ++i) {
    const std::string_view left = rows_.text(i - 1), right = rows_.text(i);
    if (left.empty() || right.empty() || !is_digit(right[0]) || holds_names(columns_[i - 1].key) ||
        left.find_first_not_of("-0123456789") != std::string_view::npos) {
      continue;
    }
    if (!all_rows_wider_) all_rows_wider_ = all_rows_are_wider();
    if (*all_rows_wider_) return false;
    problems.add(rows_.place(i - 1),
                 "this row has more commas than the header, so one may be a decimal comma",
                 "write a decimal point, or quote the number; or remove the extra comma");
    return true;
  }
  return false;
}

bool CsvTable::next(Problems& problems) {
  while (rows_.next()) {
    if (!repeats_header() && fits_header(problems) && !has_split_number(problems)) return true;
  }
  return false;
}

Value CsvTable::cell(std::size_t column) const {
  return {rows_.text(column), rows_.place(column), &columns_[column].style};
}

}  // namespace zetaflow
