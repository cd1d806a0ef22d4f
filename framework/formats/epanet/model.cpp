#include "framework/formats/epanet/model.hpp"

#include "framework/formats/epanet/unknown_id.hpp"

namespace zetaflow::epanet {

Index Model::node(const Line& line, std::size_t field) const {
  if (const auto found = file.network.find_node(line[field])) return *found;
  if (refused.contains(line[field])) throw AlreadyReported{};
  refuse_id(line, field, "node", "[JUNCTIONS], [RESERVOIRS] or [TANKS]", file.network.nodes(),
            &Node::id);
}

Index Model::link(const Line& line, std::size_t field) const {
  if (const auto found = file.network.find_link(line[field])) return *found;
  if (refused.contains(line[field])) throw AlreadyReported{};
  refuse_id(line, field, "link", "[PIPES], [PUMPS] or [VALVES]", file.network.links(), &Link::id);
}

void Model::define(Section section, const std::function<void(const Line&)>& read) {
  sections.each(section, [&](const Line& line) {
    try {
      read(line);
    } catch (...) {
      refused.insert(line[0]);
      throw;
    }
  });
}

Index Model::add_link(const Line& line, LinkKind kind, const Arguments& arguments) {
  Link added{std::string(line[0]), node(line, 1), node(line, 2)};
  const Storage* const from = storage_at(added.from);
  const Storage* const to = storage_at(added.to);
  const bool one_way = kind == LinkKind::check_pipe || kind == LinkKind::pump;
  const bool no_forward = (from != nullptr && from->empty) || (to != nullptr && to->full);
  const bool no_backward =
      one_way || (from != nullptr && from->full) || (to != nullptr && to->empty);
  added.closed = no_forward && no_backward;
  if (no_forward != no_backward && kind != LinkKind::pump) {
    added.allowed = no_forward ? Direction::backward : Direction::forward;
  }
  const Index position = network().add_link(std::move(added), MinorLoss(arguments));
  kinds.push_back(kind);
  if (no_forward && no_backward) blocked.insert(position);
  return position;
}

void Model::note(const Line& line, std::string_view text) {
  if (!noted.insert(text).second) return;
  file.notes.push_back(fmt::format("{} (first on line {})", text, sections.line_number(line)));
}

}  // namespace zetaflow::epanet
