#include "framework/formats/epanet/reader.hpp"

#include <fmt/format.h>

#include "framework/formats/epanet/model.hpp"

namespace zetaflow {
namespace epanet {
namespace {

void read_title(Model& model) {
  std::string& title = model.network().title;
  model.sections.each(Section::title, [&](const Line& line) {
    if (title.empty()) title = clipped(model.sections.text_of(line), 200);
  });
}

void note_what_is_left_out(Model& model) {
  std::size_t rules = 0;
  model.sections.each(Section::rules,
                      [&](const Line& line) { rules += line.is(0, "RULE") ? 1 : 0; });
  std::vector<std::string> left_out;
  if (model.clock.runs_on) left_out.emplace_back("later time steps");
  if (model.options.water_quality) left_out.emplace_back("water quality");
  if (model.options.saved_hydraulics) left_out.emplace_back("the file of saved hydraulics");
  if (rules > 0) {
    left_out.push_back(fmt::format("{} rule{} (EPANET first tests rules after time zero)", rules,
                                   rules > 1 ? "s" : ""));
  }
  if (left_out.empty()) return;
  model.file.notes.insert(model.file.notes.begin(),
                          fmt::format("this is time zero of the EPANET model; left out: {}",
                                      fmt::join(left_out, ", ")));
}

NetworkFile read(const Source& source, const Catalogue& catalogue, Drawn drawn) {
  Sections sections(source);
  Model model{sections, catalogue};
  model.network().reserve(
      sections.estimate_lines({Section::junctions, Section::reservoirs, Section::tanks}),
      sections.estimate_lines({Section::pipes, Section::pumps, Section::valves}));
  for (const auto step : {read_title, read_nodes, read_pipes, read_pumps, read_valves,
                          read_outflows, read_controls}) {
    step(model);
  }
  if (drawn == Drawn::yes) read_drawing(model);
  note_what_is_left_out(model);
  sections.throw_if_problems();
  sections.blaming(Section::pipes, [&] {
    if (!model.network().links().empty()) return;
    throw InputError("the model has no links", "add [PIPES], and check that [END] comes last");
  });
  sections.throw_if_problems();
  return std::move(model.file);
}

}  // namespace
}  // namespace epanet

bool is_epanet(std::string_view text) {
  const std::size_t first = epanet::first_section(text);
  if (first == std::string_view::npos) return false;
  const std::string preamble = "\n" + std::string(text.substr(0, first));
  return std::ranges::none_of(std::array{"\nnodes:", "\nlinks:", "\ntitle:"},
                              [&](const char* key) { return preamble.find(key) != preamble.npos; });
}

NetworkFile read_epanet(const Source& source, const Catalogue& catalogue, Drawn drawn) {
  // Whatever follows [END] must have no say in how the ids are decoded.
  const std::string_view bytes = source.bytes();
  const std::size_t end = epanet::end_of_model(bytes);
  if (std::ranges::any_of(bytes.substr(end), [](char c) { return (c & 0x80) != 0; })) {
    return epanet::read(Source(source.name(), std::string(bytes.substr(0, end))), catalogue, drawn);
  }
  return epanet::read(source, catalogue, drawn);
}

}  // namespace zetaflow
