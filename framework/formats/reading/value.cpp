#include "framework/formats/reading/value.hpp"

#include <unordered_set>

#include "framework/formats/yaml/extent.hpp"

namespace zetaflow {

Value::Value(std::string_view text, Place place, const ColumnStyle* column)
    : text_(text), place_(place), column_(column) {}

Value::Value(const YamlDocument& document, std::uint32_t index, bool aliased)
    : document_(&document), index_(index), aliased_(aliased) {
  if (node().kind == YamlDocument::Kind::alias) {
    alias_ = index;
    index_ = node().start;
    aliased_ = true;
  }
  const YamlDocument::Node& own = node();
  kind_ = own.kind;
  place_ = {&document.source(), own.offset};
  if (is_text()) text_ = document.text(own);
}

Value Value::child(std::uint32_t index) const {
  const Value made(*document_, index, aliased_);
  return place_.source == &document_->source() ? made : made.within(*this);
}

Value Value::within(const Value& cell) const {
  Value moved = *this;
  moved.place_ = cell.place_;
  return moved;
}

std::size_t Value::size() const { return is_text() ? 0 : node().size / (is_map() ? 2 : 1); }

std::vector<Value> Value::items() const {
  std::vector<Value> all;
  if (!is_list()) return all;
  all.reserve(size());
  for (std::uint32_t i = index_ + 1; i < node().end; i = document_->node(i).end)
    all.push_back(child(i));
  return all;
}

void Value::for_each_written(bool merges, const std::function<void(const Entry&)>& visit) const {
  const std::uint32_t end = node().end;
  for (std::uint32_t i = index_ + 1; i < end;) {
    const YamlDocument::Node& key = document_->node(i);
    if (key.merge == merges && !key.repeated) visit({child(i), child(key.end)});
    i = document_->node(key.end).end;
  }
}

void Value::for_each_entry(const std::function<void(const Entry&)>& visit) const {
  if (!is_map()) return;
  if (!node().merge) return for_each_written(false, visit);
  std::unordered_set<std::string_view> seen;
  const auto visit_new = [&](const Entry& entry) {
    if (seen.insert(entry.key.text()).second) visit(entry);
  };
  for_each_written(false, visit_new);
  for_each_written(true, [&](const Entry& merge) {
    merge.value.for_each_entry(visit_new);
    for (const Value& map : merge.value.items()) map.for_each_entry(visit_new);
  });
}

std::vector<Entry> Value::entries() const {
  std::vector<Entry> all;
  for_each_entry([&](const Entry& entry) { all.push_back(entry); });
  return all;
}

std::optional<Value> Value::find(std::string_view key) const {
  std::optional<Value> found;
  for_each_entry([&](const Entry& entry) {
    if (entry.key.text() == key) found = entry.value;
  });
  return found;
}

std::optional<TextSpan> Value::alias_span() const {
  return alias_ == 0 ? std::nullopt : std::optional(yaml::extent(*document_, alias_));
}

TextSpan Value::span() const {
  if (document_ == nullptr) return {place_.offset, place_.offset + text_.size()};
  return yaml::extent(*document_, index_);
}

}  // namespace zetaflow
