#include "framework/formats/yaml/patch.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

const std::string& key_after(const Patch& patch) {
  return patch.new_key.empty() ? patch.key : patch.new_key;
}

/// The value with the patch applied, on one line.
std::string written_out(const Value& value, const Patch* patch) {
  if (patch != nullptr && !patch->text.empty()) return patch->text;
  if (value.is_text()) return value.is_null() ? "null" : yaml_text(value.text());
  const auto patch_for = [&](std::string_view key) {
    return patch != nullptr ? patch->find(key) : nullptr;
  };
  std::vector<std::string> pieces;
  for (const Value& item : value.items()) {
    pieces.push_back(written_out(item, patch_for(std::to_string(pieces.size()))));
  }
  if (value.is_list()) return fmt::format("[{}]", fmt::join(pieces, ", "));
  for (const auto& [key, inner] : value.entries()) {
    const Patch* own = patch_for(key.text());
    if (own != nullptr && own->erase) continue;
    pieces.push_back(yaml_text(own != nullptr ? key_after(*own) : key.text()) + ": " +
                     written_out(inner, own));
  }
  for (const Patch& added :
       patch != nullptr ? std::span(patch->inside) : std::span<const Patch>()) {
    if (!added.text.empty() && !value.find(added.key))
      pieces.push_back(added.key + ": " + added.text);
  }
  return fmt::format("{{{}}}", fmt::join(pieces, ", "));
}

class Patcher {
 public:
  explicit Patcher(std::string_view text) : text_(text) {}

  void change(const Value& value, const Patch& patch) {
    if (patch.empty()) return;
    if (const auto alias = value.alias_span())
      return edits.push_back({*alias, written_out(value, &patch)});
    if (value.is_null() && patch.text.empty()) {
      std::vector<std::string> pieces;
      pieces.reserve(patch.inside.size());
      for (const Patch& added : patch.inside) pieces.push_back(added.key + ": " + added.text);
      return edits.push_back({value.span(), fmt::format(" {{{}}}", fmt::join(pieces, ", "))});
    }
    if (!patch.text.empty()) {
      // A block list may stand level with its key, but a value in brackets may not.
      const bool indent =
          (!value.is_text() && !value.is_flow()) || value.span().begin == value.span().end;
      return edits.push_back({value.span(), (indent ? "  " : "") + patch.text});
    }
    const std::vector<Value> items = value.items();
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (const Patch* own = patch.find(std::to_string(i))) change(items[i], *own);
    }
    if (value.is_map()) change_map(value, patch);
  }

  std::vector<Edit> edits;

 private:
  static std::size_t end_of(const Value& value) {
    return value.alias_span().value_or(value.span()).end;
  }

  void change_map(const Value& map, const Patch& patch) {
    std::unordered_map<std::string_view, Entry> entries;
    map.for_each_entry([&](const Entry& entry) { entries.emplace(entry.key.text(), entry); });
    const std::size_t begin = map.span().begin;
    for (const Patch& own : patch.inside) {
      if (own.empty()) continue;
      const auto found = entries.find(own.key);
      if (found == entries.end()) {
        if (!own.erase) add(map, key_after(own), own.text);
      } else if (const Entry& entry = found->second; entry.key.place().offset < begin) {
        override_merged(map, entry.value, own);
      } else if (own.erase) {
        erase(map, entry);
      } else {
        if (!own.new_key.empty()) edits.push_back({entry.key.span(), own.new_key});
        change(entry.value, own);
      }
    }
  }

  /// A key that is `null` counts as left out.
  void override_merged(const Value& map, const Value& merged, const Patch& patch) {
    if (patch.erase || !patch.new_key.empty()) add(map, patch.key, "null");
    if (!patch.erase) add(map, key_after(patch), written_out(merged, &patch));
  }

  void add(const Value& map, std::string_view key, std::string_view value) {
    const TextSpan span = map.span();
    const std::string entry = fmt::format("{}: {}", yaml_text(key), value);
    if (map.is_flow()) {
      const bool first =
          map.size() == 0 && (edits.empty() || edits.back().span.begin != span.end - 1);
      const std::size_t last = text_.find_last_not_of(" \t\n", span.end - 2);
      const bool has_comma =
          text_[last] == ',' && (edits.empty() || edits.back().span.begin != span.end - 1);
      return edits.push_back(
          {{span.end - 1, span.end - 1}, (first || has_comma ? "" : ", ") + entry});
    }
    const std::size_t indent = span.begin - (text_.substr(0, span.begin).rfind('\n') + 1);
    const std::size_t end = std::min(text_.find('\n', span.end), text_.size());
    edits.push_back({{end, end}, "\n" + std::string(indent, ' ') + entry});
  }

  void erase(const Value& map, const Entry& entry) {
    TextSpan span{entry.key.span().begin, end_of(entry.value)};
    const std::size_t before = text_.find_last_not_of(" \t", span.begin - 1);
    const std::size_t after = text_.find_first_not_of(" \t", span.end);
    if (map.is_flow() && text_[before] == ',') {
      span.begin = before;
    } else if (after != text_.npos && text_[after] == (map.is_flow() ? ',' : '\n')) {
      span.end = std::min(text_.find_first_not_of(" \t", after + 1), text_.size());
      // The next line's own indentation takes the place of this one's.
      if (!map.is_flow() && text_[before] == '\n') span = {before + 1, after + 1};
    }
    edits.push_back({span, ""});
  }

  std::string_view text_;
};

}  // namespace

const Patch* Patch::find(std::string_view child) const {
  const auto found = std::ranges::find(inside, child, &Patch::key);
  return found == inside.end() ? nullptr : &*found;
}

Patch& Patch::operator[](std::string_view child) {
  const auto found = std::ranges::find(inside, child, &Patch::key);
  return found != inside.end() ? *found : inside.emplace_back(std::string(child));
}

bool Patch::empty() const {
  return text.empty() && !erase && std::ranges::all_of(inside, &Patch::empty);
}

std::vector<Edit> edits_for(const Value& root, const Patch& patch) {
  Patcher patcher(root.place().source->text());
  patcher.change(root, patch);
  return std::move(patcher.edits);
}

std::string yaml_text(std::string_view text) {
  const auto plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("_-+./ ").find(c) != std::string_view::npos;
  };
  if (!text.empty() && text == trimmed(text) && !text.starts_with("- ") &&
      std::ranges::all_of(text, plain)) {
    return std::string(text);
  }
  std::string quoted = "\"";
  for (const char c : text) {
    const auto code = static_cast<unsigned char>(c);
    quoted +=
        code < 0x20 || c == '"' || c == '\\' ? fmt::format("\\x{:02x}", code) : std::string(1, c);
  }
  return quoted + '"';
}

}  // namespace zetaflow
