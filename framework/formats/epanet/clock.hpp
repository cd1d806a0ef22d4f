// Where time zero falls in the patterns and in the day.
#pragma once

#include <cstdint>

#include "framework/formats/epanet/sections.hpp"

namespace zetaflow::epanet {

inline constexpr std::int64_t seconds_a_day = 86400;

struct Clock {
  std::int64_t period = 0;       ///< Of the patterns, from 0.
  std::int64_t time_of_day = 0;  ///< In seconds.
  bool runs_on = false;          ///< The model has later time steps.
};

Clock read_clock(Sections& sections);

/// The time in a field, as hours or h:m:s, with the unit, AM or PM in the next if there is one.
double read_seconds(const Line& line, std::size_t field, bool with_unit);

}  // namespace zetaflow::epanet
