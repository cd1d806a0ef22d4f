// What [OPTIONS] says, with EPANET's own constants turned into a fluid and units.
#pragma once

#include <cstdint>

#include "framework/formats/epanet/sections.hpp"

namespace zetaflow::epanet {

inline constexpr double foot = 0.3048;
inline constexpr double cubic_foot = foot * foot * foot;

enum class Friction : std::uint8_t { hazen_williams, darcy_weisbach, manning };

struct Options {
  Fluid fluid;
  DisplayUnits typed = DisplayUnits::si();  ///< What the file's bare numbers mean.
  DisplayUnits shown = DisplayUnits::si();
  bool metric = false;
  Friction friction = Friction::hazen_williams;
  std::string_view default_pattern = "1";
  double demand_multiplier = 1;
  double emitter_exponent = 0.5;
  double emitter_pressure = 0;  ///< That at which an emitter's flow is its coefficient.
  bool emitter_backflow = true;
  bool pressure_driven = false;
  double minimum_pressure = 0;
  double required_pressure = 0;
  double pressure_exponent = 0.5;
  bool water_quality = false;
  bool saved_hydraulics = false;

  /// A field in SI.
  [[nodiscard]] double read(const Line& line, std::size_t field, Dimension dimension) const {
    return line.quantity(field, dimension, typed[dimension]);
  }
};

Options read_options(Sections& sections);

}  // namespace zetaflow::epanet
