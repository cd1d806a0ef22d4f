// [COORDINATES] and [VERTICES]. As in EPANET, a line that cannot be used is no error.
#include "framework/formats/epanet/model.hpp"

namespace zetaflow::epanet {
namespace {

std::optional<Point> point_of(Model& model, const Line& line) {
  try {
    return Point{line.number(1), line.number(2)};
  } catch (const BadField&) {
    model.note(line, "coordinates that are not two numbers are left out");
    return std::nullopt;
  }
}

}  // namespace

void read_drawing(Model& model) {
  const Network& network = model.network();
  Drawing& drawing = model.file.drawing;
  model.sections.each(Section::coordinates, [&](const Line& line) {
    const std::optional<Index> node = network.find_node(line[0]);
    if (const std::optional<Point> point = node ? point_of(model, line) : std::nullopt) {
      drawing.positions.resize(network.nodes().size());
      drawing.positions[*node] = *point;
    }
  });
  model.sections.each(Section::vertices, [&](const Line& line) {
    const std::optional<Index> link = network.find_link(line[0]);
    if (const std::optional<Point> point = link ? point_of(model, line) : std::nullopt) {
      drawing.vertices[*link].push_back(*point);
    }
  });
}

}  // namespace zetaflow::epanet
