// A YAML file as one compact tree that remembers where everything was written.
#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>

#include "framework/text/problems.hpp"

namespace zetaflow {

/// Immutable, so safe to share by threads. Read it through Value.
class YamlDocument {
 public:
  static constexpr std::size_t largest = std::size_t{256} << 20;

  enum class Kind : std::uint8_t { text, list, map, alias };

  /// Children follow their parent, a map's as key, value, key, value.
  struct Node {
    Kind kind = Kind::text;
    bool null = false;      ///< Empty, or an unquoted `~` or `null`.
    bool copied = false;    ///< Its text is not a stretch of the source: it has escapes or folds.
    bool flow = false;      ///< It is, or is inside, a list or map in brackets.
    bool anchored = false;  ///< It is, or is inside, a node with an anchor.
    bool merge = false;     ///< A `<<` key, or a map that has one.
    bool repeated = false;  ///< A key that its map has already.
    std::uint32_t offset = 0;
    std::uint32_t end = 0;    ///< The node after its last descendant.
    std::uint32_t start = 0;  ///< Of its text; for an alias, the node that it stands for.
    std::uint32_t size = 0;   ///< Of its text; for a list or map, the number of children.
  };

  /// Throws InputError for bad syntax or a limit passed. Repeated keys go to `problems`.
  YamlDocument(std::shared_ptr<const Source> source, Problems& problems);

  [[nodiscard]] const Source& source() const { return *source_; }
  /// The root is node 0.
  [[nodiscard]] const Node& node(std::uint32_t index) const { return nodes_[index]; }
  [[nodiscard]] std::string_view text(const Node& node) const {
    return {(node.copied ? copies_.data() : source_->text().data()) + node.start, node.size};
  }

  class Builder;

 private:
  std::shared_ptr<const Source> source_;
  std::deque<Node> nodes_;
  std::string copies_;
};

}  // namespace zetaflow
