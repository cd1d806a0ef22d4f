#pragma once

#include "framework/formats/sections/draft.hpp"

namespace zetaflow::sections {

/// Reads one link after another, keeping its memory between them.
class LinkReader {
 public:
  explicit LinkReader(Draft& draft) : draft_(draft), part_keys_(draft.reader, "a part") {}

  /// `part_changes` are a scenario's `parts` for this link, in the order in which they apply.
  void read(const Value& id, Fields& keys, std::span<const Value> part_changes);

 private:
  struct Workspace {
    Arguments arguments;
    std::string what;  ///< "this pipe", for messages.
    std::optional<std::size_t> diameter;
  };

  void read_line(Fields& keys, const Value& list, std::span<const Value> part_changes);
  void read_line_bore(Fields& keys);
  void read_part(Fields& keys, bool first);
  void keep_bore_after_problem(const Fields& keys, const Workspace& workspace);
  void read_vertices(Fields& keys);
  Workspace& workspace_for(const Component& component);

  Draft& draft_;
  Fields part_keys_;
  std::map<const Component*, Workspace> workspaces_;
  std::vector<Part> parts_;
  std::vector<Point> vertices_;
  std::optional<Value> schedule_;
  double bore_ = unknown;   ///< What the next part inherits.
  bool bore_lost_ = false;  ///< It would be known but for a problem.
};

/// One item of `switches`.
void read_switch(Draft& draft, const Value& item);

}  // namespace zetaflow::sections
