// The sections of an EPANET file, which may come in any order and more than once.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "framework/formats/epanet/line.hpp"
#include "framework/text/problems.hpp"

namespace zetaflow::epanet {

enum class Section : std::uint8_t {
  title,
  junctions,
  reservoirs,
  tanks,
  pipes,
  pumps,
  valves,
  demands,
  emitters,
  leakage,
  status,
  controls,
  rules,
  patterns,
  curves,
  energy,
  times,
  options,
  coordinates,
  vertices,
  other,  ///< Those of water quality, reporting and decoration.
  end,
};

/// Thrown at a line that fails only because another did.
struct AlreadyReported {};

/// Where the first line that opens a known section starts, or npos.
std::size_t first_section(std::string_view text);
/// Where [END] starts, or the size of the text.
std::size_t end_of_model(std::string_view text);

class Sections {
 public:
  /// Throws InputError if a section with something in it is not known.
  explicit Sections(const Source& source);

  /// Hands over each line that has a field. What `read` throws is kept as a problem of that line.
  void each(Section section, const std::function<void(const Line&)>& read);
  /// The same for work that belongs to a section as a whole.
  void blaming(Section section, const std::function<void()>& work);
  void throw_if_problems() const { problems_.throw_if_any(); }

  /// Enough to reserve room by.
  [[nodiscard]] std::size_t estimate_lines(std::initializer_list<Section> sections) const;
  /// The whole of the line, with its comment.
  [[nodiscard]] std::string_view text_of(const Line& line) const;
  [[nodiscard]] std::size_t line_number(const Line& line) const;

 private:
  [[nodiscard]] Place place_of(std::string_view part) const;
  [[nodiscard]] const std::vector<std::string_view>& bodies(Section section) const {
    return bodies_[static_cast<std::size_t>(section)];
  }
  void refuse_unless_empty(std::string_view heading, std::string_view body);

  const Source& source_;
  Problems problems_;
  /// Each runs from the end of its heading's line to the next heading.
  std::array<std::vector<std::string_view>, static_cast<std::size_t>(Section::end)> bodies_;
};

}  // namespace zetaflow::epanet
