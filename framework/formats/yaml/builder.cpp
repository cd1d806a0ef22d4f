#include "framework/formats/yaml/builder.hpp"

#include <fmt/core.h>

#include <utility>

#include "framework/formats/yaml/extent.hpp"
#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

std::uint32_t narrow(std::size_t number) { return static_cast<std::uint32_t>(number); }

/// yaml-cpp reports these words and an empty value alike, the latter at whatever comes next.
std::size_t null_word_size(std::string_view text, bool is_key) {
  for (const std::string_view word : {"~", "null", "Null", "NULL"}) {
    if (!text.starts_with(word)) continue;
    const std::size_t next = text.find_first_not_of(" \t", word.size());
    const bool ends = next == std::string_view::npos ||
                      std::string_view("\n,]}#").find(text[next]) != std::string_view::npos;
    return is_key || ends ? word.size() : 0;
  }
  return 0;
}

}  // namespace

YamlDocument::Builder::Builder(YamlDocument& document, Problems& problems)
    : document_(document),
      problems_(problems),
      nodes_(document.nodes_),
      text_(document.source().text()) {}

void YamlDocument::Builder::refuse(std::size_t offset, std::string message,
                                   std::string remedy) const {
  throw InputError({document_.source().problem(offset, std::move(message), std::move(remedy))});
}

std::size_t YamlDocument::Builder::open_offset() const {
  return open_.empty() ? 0 : nodes_[open_.back().index].offset;
}

bool YamlDocument::Builder::expects_value() const {
  if (open_.empty()) return false;
  const Node& parent = nodes_[open_.back().index];
  return parent.kind == Kind::map && parent.size % 2 == 1;
}

const YamlDocument::Node& YamlDocument::Builder::resolved(std::uint32_t index) const {
  return nodes_[nodes_[index].kind == Kind::alias ? nodes_[index].start : index];
}

YamlDocument::Node& YamlDocument::Builder::add(Kind kind, std::size_t offset, std::size_t anchor) {
  if (nodes_.size() >= most_nodes) {
    refuse(offset, fmt::format("the file has more than the limit of {} values", most_nodes),
           "move the nodes and links to CSV tables");
  }
  // No text has more values than this, but yaml-cpp can repeat an empty one without end.
  if (nodes_.size() > 3 * text_.size() + 8)
    refuse(offset, "this is not valid YAML", "check the punctuation here");
  const std::uint32_t index = narrow(nodes_.size());
  Node node{.kind = kind,
            .anchored = anchor != 0,
            .offset = narrow(std::min(offset, text_.size())),
            .end = index + 1};
  if (!open_.empty()) {
    Open& open = open_.back();
    Node& parent = nodes_[open.index];
    ++parent.size;
    node.flow = parent.flow;
    node.anchored |= parent.anchored;
    open.child_before = std::exchange(open.last_child, index);
  }
  if (anchor > anchors_.size()) anchors_.resize(anchor);
  ++expanded_;
  return nodes_.emplace_back(node);
}

void YamlDocument::Builder::finish(std::size_t anchor, const Expansion& expansion) {
  if (anchor != 0) anchors_[anchor - 1] = expansion;
  if (!open_.empty()) open_.back().depth = std::max(open_.back().depth, expansion.depth);
}

void YamlDocument::Builder::add_text(std::size_t offset, std::size_t anchor,
                                     std::string_view value) {
  Node& node = add(Kind::text, offset, anchor);
  const std::size_t begin = yaml::skip_properties(text_, node.offset);
  const std::string_view written = text_.substr(begin);
  const bool quoted = !value.empty() && (written.starts_with('"') || written.starts_with('\''));
  if (quoted && yaml::end_of_quoted(text_, begin) == std::string_view::npos) {
    refuse(begin, "this quote is never closed", "add the closing quote");
  }
  node.merge = !quoted && value == "<<";
  node.size = narrow(value.size());
  node.copied = !written.substr(quoted ? 1 : 0).starts_with(value);
  node.start = narrow(node.copied ? document_.copies_.size() : begin + (quoted ? 1 : 0));
  if (node.copied) document_.copies_ += value;
  // A long text is as much work as many values.
  expanded_ += value.size() / 64;
  finish(anchor, {node.end - 1, 1 + value.size() / 64, 0});
}

void YamlDocument::Builder::add_null(std::size_t offset, std::size_t anchor) {
  offset = std::min(offset, text_.size());
  const bool is_value = expects_value();
  const bool is_key = !is_value && !open_.empty() && nodes_[open_.back().index].kind == Kind::map;
  const std::size_t begin = anchor != 0 ? yaml::skip_properties(text_, offset) : offset;
  const std::size_t size = null_word_size(text_.substr(begin), is_key);
  if (is_value && size == 0) {
    if (anchor == 0 && rejoin_decimal_comma()) return;
    offset = yaml::extent(document_, open_.back().last_child).end;
    const std::size_t colon = text_.find_first_not_of(" \t", offset);
    if (colon != std::string_view::npos && text_[colon] == ':') offset = colon + 1;
  }
  Node& node = add(Kind::text, offset, anchor);
  node.null = true;
  node.start = narrow(begin);
  node.size = narrow(size);
  finish(anchor, {node.end - 1, 1, 0});
}

/// YAML reads {roughness: 0,24 mm} as the value 0 and then a key "24 mm". Put together again, the
/// number earns one clear message instead of two puzzling ones.
bool YamlDocument::Builder::rejoin_decimal_comma() {
  Open& open = open_.back();
  Node& map = nodes_[open.index];
  if (!map.flow || map.size < 3) return false;
  Node& left = nodes_[open.child_before];
  const Node right = nodes_.back();
  const std::size_t comma = left.start + left.size;
  if (left.kind != Kind::text || left.copied || left.size == 0 || right.kind != Kind::text ||
      right.copied || right.size == 0 || right.offset != comma + 1 || open.last_child != left.end ||
      !is_digit(text_[comma - 1]) || !is_digit(text_[comma + 1]) ||
      open.last_child + 1 != nodes_.size()) {
    return false;
  }
  left.size += 1 + right.size;
  const std::string whole = clipped(document_.text(left));
  problems_.add(
      {&document_.source(), comma},
      fmt::format("inside braces, YAML splits '{}' at its comma", whole),
      fmt::format("write a decimal point and no thousands separator, or quote it: \"{}\"", whole));
  nodes_.pop_back();
  --map.size;
  open.last_child = open.child_before;
  return true;
}

void YamlDocument::Builder::add_alias(std::size_t offset, std::size_t anchor) {
  const Expansion target = anchors_.at(anchor - 1);
  if (target.size == 0)
    refuse(offset, "this alias lies inside its own anchor", "a value cannot contain itself");
  add(Kind::alias, offset, 0).start = target.index;
  expanded_ += target.size;
  const std::size_t limit =
      free_expansion + std::min(most_expansion * nodes_.size(), 2 * most_nodes);
  if (expanded_ > limit) {
    refuse(offset, fmt::format("aliases expand the file beyond the limit of {} values", limit),
           "use fewer aliases within aliases");
  }
  if (open_.size() + target.depth > deepest) {
    refuse(offset, fmt::format("aliases nest deeper than the limit of {} levels", deepest),
           "use fewer aliases within aliases");
  }
  finish(0, target);
}

void YamlDocument::Builder::open(Kind kind, std::size_t offset, std::size_t anchor, bool flow) {
  if (open_.size() >= deepest) {
    refuse(offset, fmt::format("lists and maps nest deeper than the limit of {} levels", deepest),
           "look for brackets that are not closed");
  }
  Node& node = add(kind, offset, anchor);
  node.flow |= flow;
  open_.push_back({.index = node.end - 1, .anchor = anchor, .expanded_before = expanded_ - 1});
}

void YamlDocument::Builder::close() {
  const Open open = open_.back();
  open_.pop_back();
  nodes_[open.index].end = narrow(nodes_.size());
  if (nodes_[open.index].kind == Kind::map) check_keys(open.index);
  finish(open.anchor, {open.index, expanded_ - open.expanded_before, open.depth + 1});
}

void YamlDocument::Builder::check_keys(std::uint32_t map) {
  keys_.clear();
  for (std::uint32_t key = map + 1; key < nodes_.size(); key = nodes_[nodes_[key].end].end) {
    if (resolved(key).kind != Kind::text) {
      refuse(nodes_[key].offset, "a bracket is not closed here, or stands where a key belongs",
             "pair each { with } and each [ with ], and start each entry with its key");
    }
    if (nodes_[key].merge) check_merge(nodes_[key].end);
    nodes_[map].merge |= nodes_[key].merge;
    keys_.emplace_back(document_.text(resolved(key)), key);
  }
  // By length first, which settles most comparisons.
  std::ranges::sort(keys_, {}, [](const auto& key) {
    return std::tuple(key.first.size(), key.first, key.second);
  });
  for (std::size_t i = 1; i < keys_.size(); ++i) {
    if (keys_[i].first == keys_[i - 1].first) report_repeat(keys_[i].second, keys_[i - 1].second);
  }
}

void YamlDocument::Builder::check_merge(std::uint32_t value) const {
  const Node& merged = resolved(value);
  bool sound = merged.kind != Kind::text;
  if (merged.kind == Kind::list) {
    const std::uint32_t list = nodes_[value].kind == Kind::alias ? nodes_[value].start : value;
    for (std::uint32_t item = list + 1; item < merged.end; item = nodes_[item].end) {
      sound = sound && resolved(item).kind == Kind::map;
    }
  }
  if (!sound)
    refuse(nodes_[value].offset, "only maps can be merged",
           "write <<: *name, or <<: [*one, *other]");
}

void YamlDocument::Builder::report_repeat(std::uint32_t key, std::uint32_t first) {
  nodes_[key].repeated = true;
  const Source& source = document_.source();
  problems_.add({&source, nodes_[key].offset},
                fmt::format("'{}' is repeated", clipped(document_.text(resolved(key)))),
                nodes_[key].merge ? "merge several maps as <<: [*one, *other]"
                                  : fmt::format("it is on line {} already; remove or rename one",
                                                source.line_of(nodes_[first].offset)));
}

}  // namespace zetaflow
