#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "framework/formats/yaml/document.hpp"
#include "framework/physics/number.hpp"

namespace zetaflow {

/// What a table says about all the cells of a column.
struct ColumnStyle {
  std::string_view unit{};  ///< From a heading such as `length [m]`.
  DecimalMark decimal_mark = DecimalMark::either;
  Place heading{};
};

struct Entry;

/// Something that the user wrote: a YAML node with aliases followed and merge keys applied, or
/// the text of a table's cell or of a command's word. It refers to its document or text.
class Value {
 public:
  /// The document's root.
  explicit Value(const YamlDocument& document) : Value(document, 0, false) {}
  Value(std::string_view text, Place place, const ColumnStyle* column = nullptr);

  [[nodiscard]] bool is_text() const { return kind() == YamlDocument::Kind::text; }
  [[nodiscard]] bool is_list() const { return kind() == YamlDocument::Kind::list; }
  [[nodiscard]] bool is_map() const { return kind() == YamlDocument::Kind::map; }
  /// Left empty, `~` or `null`. It is text as well, since an id may be `null`.
  [[nodiscard]] bool is_null() const { return document_ != nullptr && node().null; }

  /// A cell or word that starts with a bracket, and so holds YAML: see Reader::structured.
  [[nodiscard]] bool holds_yaml() const {
    return document_ == nullptr && (text_.starts_with('[') || text_.starts_with('{'));
  }

  /// Empty for a list or map.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] Place place() const { return place_; }
  /// Null unless it is in a table.
  [[nodiscard]] const ColumnStyle* column() const { return column_; }

  /// None unless it is a list.
  [[nodiscard]] std::vector<Value> items() const;
  /// None unless it is a map. A map's own keys come first, and override merged ones.
  [[nodiscard]] std::vector<Entry> entries() const;
  void for_each_entry(const std::function<void(const Entry&)>& visit) const;
  [[nodiscard]] std::optional<Value> find(std::string_view key) const;
  /// The items of a list, or the entries written in a map itself.
  [[nodiscard]] std::size_t size() const;

  // For editing the file with Source::edited.

  /// A YAML value as written, with its quotes or brackets but not its anchor. A block list or map
  /// ends with its last value; an empty value is an empty span just after its colon.
  [[nodiscard]] TextSpan span() const;
  /// Reached through an alias or under an anchor, so that an edit may change other values too.
  [[nodiscard]] bool is_shared() const {
    return aliased_ || (document_ != nullptr && node().anchored);
  }
  /// Where the alias stands, if that is how it was written here.
  [[nodiscard]] std::optional<TextSpan> alias_span() const;
  /// It is, or is inside, a list or map in brackets.
  [[nodiscard]] bool is_flow() const { return document_ != nullptr && node().flow; }

  /// The same, with it and all inside it said to be at `cell`: for YAML within a cell or word.
  [[nodiscard]] Value within(const Value& cell) const;

 private:
  Value(const YamlDocument& document, std::uint32_t index, bool aliased);
  [[nodiscard]] Value child(std::uint32_t index) const;
  [[nodiscard]] const YamlDocument::Node& node() const { return document_->node(index_); }
  [[nodiscard]] YamlDocument::Kind kind() const { return kind_; }
  void for_each_written(bool merges, const std::function<void(const Entry&)>& visit) const;

  std::string_view text_;
  Place place_;
  const ColumnStyle* column_ = nullptr;
  const YamlDocument* document_ = nullptr;
  std::uint32_t index_ = 0;
  std::uint32_t alias_ = 0;
  YamlDocument::Kind kind_ = YamlDocument::Kind::text;
  bool aliased_ = false;
};

struct Entry {
  Value key;
  Value value;
};

}  // namespace zetaflow
