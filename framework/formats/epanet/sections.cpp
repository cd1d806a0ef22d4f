#include "framework/formats/epanet/sections.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "framework/text/byte_window.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow::epanet {
namespace {

constexpr auto npos = std::string_view::npos;

constexpr std::pair<std::string_view, Section> headings[]{
    {"[TITLE]", Section::title},
    {"[JUNCTIONS]", Section::junctions},
    {"[RESERVOIRS]", Section::reservoirs},
    {"[TANKS]", Section::tanks},
    {"[PIPES]", Section::pipes},
    {"[PUMPS]", Section::pumps},
    {"[VALVES]", Section::valves},
    {"[DEMANDS]", Section::demands},
    {"[EMITTERS]", Section::emitters},
    {"[LEAKAGE]", Section::leakage},
    {"[STATUS]", Section::status},
    {"[CONTROLS]", Section::controls},
    {"[RULES]", Section::rules},
    {"[PATTERNS]", Section::patterns},
    {"[CURVES]", Section::curves},
    {"[ENERGY]", Section::energy},
    {"[TIMES]", Section::times},
    {"[OPTIONS]", Section::options},
    {"[COORDINATES]", Section::coordinates},
    {"[COORDS]", Section::coordinates},
    {"[VERTICES]", Section::vertices},
    {"[QUALITY]", Section::other},
    {"[SOURCES]", Section::other},
    {"[REACTIONS]", Section::other},
    {"[MIXING]", Section::other},
    {"[ROUGHNESS]", Section::other},
    {"[REPORT]", Section::other},
    {"[LABELS]", Section::other},
    {"[BACKDROP]", Section::other},
    {"[TAGS]", Section::other},
    {"[END]", Section::end},
};

/// Older files cut a name short, down to four letters.
std::optional<Section> section_of(std::string_view heading) {
  constexpr std::size_t longest = 16;
  const std::string_view stem = heading.substr(0, heading.substr(0, longest).find(']'));
  for (const auto& [name, section] : headings) {
    if (begins(heading, name) || (stem.size() > 4 && begins(name, stem))) return section;
  }
  return std::nullopt;
}

bool starts_line(std::string_view text, std::size_t at) {
  while (at > 0 && text[at - 1] != '\n' && separates(text[at - 1])) --at;
  return at == 0 || text[at - 1] == '\n';
}

/// The next bracket that starts a line, or the end.
std::size_t next_heading(std::string_view text, std::size_t from) {
  std::size_t at = text.find('[', from);
  while (at != npos && !starts_line(text, at)) at = text.find('[', text.find('\n', at));
  return std::min(at, text.size());
}

std::size_t line_end(std::string_view text, std::size_t from) {
  return std::min(text.find('\n', from), text.size());
}

std::string_view line_from(std::string_view text, std::size_t start) {
  return without_return(text.substr(start, line_end(text, start) - start));
}

}  // namespace

std::size_t first_section(std::string_view text) {
  std::size_t at = next_heading(text, 0);
  while (at < text.size() && !section_of(text.substr(at))) at = next_heading(text, at + 1);
  return at < text.size() ? at : npos;
}

std::size_t end_of_model(std::string_view text) {
  std::size_t at = next_heading(text, 0);
  while (at < text.size() && !begins(text.substr(at), "[END]")) at = next_heading(text, at + 1);
  return at;
}

Sections::Sections(const Source& source) : source_(source) {
  const std::string_view text = source.text();
  bool in_title = false;
  for (std::size_t at = next_heading(text, 0); at < text.size();) {
    const std::size_t start = line_end(text, at);
    const std::string_view heading = line_from(text, at);
    const std::optional<Section> section = section_of(heading);
    if (section == Section::end) break;
    at = next_heading(text, start);
    const std::string_view body = text.substr(start, at - start);
    if (section) {
      bodies_[static_cast<std::size_t>(*section)].push_back(body);
      in_title = section == Section::title;
    } else if (!in_title || trimmed(heading).find(' ') == npos) {
      refuse_unless_empty(heading, body);
    }
  }
  throw_if_problems();
}

void Sections::refuse_unless_empty(std::string_view heading, std::string_view body) {
  while (!body.empty() && (separates(body[0]) || body[0] == ';')) {
    body.remove_prefix(body[0] == ';' ? line_end(body, 0) : 1);
  }
  if (body.empty()) return;
  const std::string name = clipped(trimmed(heading.substr(0, heading.find(';'))));
  Suggestion suggestion(name);
  for (const auto& known : headings) suggestion.consider(known.first);
  problems_.add(place_of(heading), fmt::format("{} is not a section of an EPANET file", name),
                suggestion.remedy("remove the section, or move it after [END]"));
}

void Sections::each(Section section, const std::function<void(const Line&)>& read) {
  Line line;
  for (std::string_view body : bodies(section)) {
    while (!body.empty()) {
      try {
        line.take(body);
        if (line.size() > 0) read(line);
      } catch (BadField& bad) {
        problems_.add(place_of(bad.field), std::move(bad.message), std::move(bad.remedy));
      } catch (const InputError& error) {
        problems_.add(place_of(line[0]), error);
      } catch (const AlreadyReported&) {
        continue;
      }
    }
  }
}

void Sections::blaming(Section section, const std::function<void()>& work) {
  problems_.attempt(bodies(section).empty() ? Place{&source_} : place_of(bodies(section)[0]), work);
}

std::size_t Sections::estimate_lines(std::initializer_list<Section> sections) const {
  std::size_t lines = 0;
  for (const Section section : sections) {
    for (const std::string_view body : bodies(section)) {
      // Windows overlap by a byte, to see what follows each line end.
      for (std::size_t at = 0; at < body.size(); at += ByteWindow::size - 1) {
        const ByteWindow window(body.substr(at), ';');
        lines += std::popcount(window.any_of('\n') << 1 & ~window.any_of('\n', '\r', ';'));
      }
    }
  }
  // Beyond this the lines must first prove to be elements.
  return std::min<std::size_t>(lines, 2'000'000);
}

std::string_view Sections::text_of(const Line& line) const {
  const std::string_view text = source_.text();
  const std::size_t start = text.rfind('\n', place_of(line[0]).offset - 1) + 1;
  const std::string_view whole = line_from(text, start);
  return trimmed(whole.substr(0, whole.find('\0')));
}

std::size_t Sections::line_number(const Line& line) const {
  return source_.line_of(place_of(line[0]).offset);
}

Place Sections::place_of(std::string_view part) const {
  return {&source_, static_cast<std::size_t>(part.data() - source_.text().data())};
}

}  // namespace zetaflow::epanet
