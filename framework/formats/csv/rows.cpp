#include "framework/formats/csv/rows.hpp"

#include <fmt/core.h>

#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

/// Without the padding that some tools append.
std::string_view text_of(const Source& source) {
  std::string_view text = source.text();
  while (text.ends_with('\0') || text.ends_with('\x1a')) text.remove_suffix(1);
  return text;
}

}  // namespace

CsvRows::CsvRows(const Source& source, char separator)
    : source_(&source), text_(text_of(source)), separator_(separator) {}

std::size_t CsvRows::end_of_cell(std::size_t from) const {
  while (from < text_.size() && text_[from] != separator_ && text_[from] != '\n') ++from;
  return from;
}

CsvRows::Cell CsvRows::take_quoted(std::size_t quote) {
  std::size_t close = text_.find('"', quote + 1);
  bool doubled = false;
  while (close != std::string_view::npos && text_.substr(close, 2) == "\"\"") {
    doubled = true;
    close = text_.find('"', close + 2);
  }
  at_ = close == std::string_view::npos ? close : end_of_cell(close);
  // Text after the closing quote means that it was really the opening one of a later cell.
  if (close == std::string_view::npos || trimmed(text_.substr(close, at_ - close)) != "\"") {
    throw InputError({source_->problem(quote, "this quote is not closed at the end of its cell",
                                       "close it there, and double any quote inside the cell")});
  }
  const std::string_view inside = trimmed(text_.substr(quote + 1, close - quote - 1));
  if (!doubled) return {quote, inside};
  std::string& copy = copies_.emplace_back();
  for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2 : 1) copy += inside[i];
  return {quote, copy};
}

CsvRows::Cell CsvRows::take_cell() {
  while (at_ < text_.size() && text_[at_] == ' ') ++at_;
  const std::size_t start = at_;
  if (start < text_.size() && text_[start] == '"') return take_quoted(start);
  at_ = end_of_cell(start);
  return {start, trimmed(text_.substr(start, at_ - start))};
}

bool CsvRows::next() {
  cells_.clear();
  while (at_ < text_.size() && cells_.empty()) {
    for (bool more = true; more; ++at_) {
      if (cells_.size() == most_columns) {
        throw InputError({source_->problem(
            at_, fmt::format("this row has more than the limit of {} cells", most_columns),
            "check that the file is CSV")});
      }
      cells_.push_back(take_cell());
      more = at_ < text_.size() && text_[at_] == separator_;
    }
    at_ = std::min(at_, text_.size());
    width_ = cells_.size();
    while (!cells_.empty() && cells_.back().text.empty()) cells_.pop_back();
    // The fence of a table pasted from Markdown.
    if (cells_.size() == 1 && cells_[0].text.starts_with("```")) cells_.clear();
  }
  return !cells_.empty();
}

std::string_view CsvRows::text(std::size_t column) const {
  return column < cells_.size() ? cells_[column].text : std::string_view();
}

Place CsvRows::place(std::size_t column) const {
  return {source_, cells_.empty() ? at_ : cells_[std::min(column, cells_.size() - 1)].offset};
}

}  // namespace zetaflow
