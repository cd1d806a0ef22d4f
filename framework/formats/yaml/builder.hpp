#pragma once

#include <vector>

#include "framework/formats/yaml/document.hpp"

namespace zetaflow {

/// Fills a document from a parser's events. `anchor` is 0 for none, and counts from 1.
class YamlDocument::Builder {
 public:
  static constexpr std::size_t deepest = 64;
  static constexpr std::size_t most_nodes = 40'000'000;
  /// Aliases may make a file this many times as large, plus `free_expansion` values.
  static constexpr std::size_t most_expansion = 100;
  static constexpr std::size_t free_expansion = 1'000'000;

  Builder(YamlDocument& document, Problems& problems);

  void add_text(std::size_t offset, std::size_t anchor, std::string_view value);
  void add_null(std::size_t offset, std::size_t anchor);
  void add_alias(std::size_t offset, std::size_t anchor);
  void open(Kind kind, std::size_t offset, std::size_t anchor, bool flow);
  void close();

  /// Where the innermost list or map that is still open starts.
  [[nodiscard]] std::size_t open_offset() const;
  [[noreturn]] void refuse(std::size_t offset, std::string message, std::string remedy) const;

 private:
  /// A node as it would be with its aliases written out.
  struct Expansion {
    std::uint32_t index = 0;
    std::size_t size = 0;  ///< 0 while the node is open.
    std::size_t depth = 0;
  };
  struct Open {
    std::uint32_t index = 0;
    std::size_t anchor = 0;
    std::size_t expanded_before = 0;
    std::size_t depth = 0;
    std::uint32_t last_child = 0;
    std::uint32_t child_before = 0;
  };

  Node& add(Kind kind, std::size_t offset, std::size_t anchor);
  void finish(std::size_t anchor, const Expansion& expansion);
  [[nodiscard]] bool expects_value() const;
  [[nodiscard]] const Node& resolved(std::uint32_t index) const;
  bool rejoin_decimal_comma();
  void check_keys(std::uint32_t map);
  void check_merge(std::uint32_t value) const;
  void report_repeat(std::uint32_t key, std::uint32_t first);

  YamlDocument& document_;
  Problems& problems_;
  std::deque<Node>& nodes_;
  std::string_view text_;
  std::vector<Open> open_;
  std::vector<Expansion> anchors_;
  std::vector<std::pair<std::string_view, std::uint32_t>> keys_;
  std::size_t expanded_ = 0;
};

}  // namespace zetaflow
