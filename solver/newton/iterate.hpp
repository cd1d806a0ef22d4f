// The state that the iteration works on, and what counts as small in it.
#pragma once

#include <algorithm>
#include <cmath>

#include "solver/prepare/reduction.hpp"

namespace zetaflow {

/// The piece of its law that a control is on.
enum class Mode : std::uint8_t {
  open,      ///< The law decides the flow.
  at_least,  ///< The flow is at its lower bound: shut, as a rule.
  at_most,   ///< At its upper bound: a flow limit, or a demand met in full.
  holding,   ///< It throttles to hold a potential.
};

/// A control as the iteration sees it.
struct Valve {
  Ends ends;
  double least = -unbounded;
  double most = unbounded;   ///< Its flow setting too, until released.
  Index watched = no_index;  ///< The vertex whose potential it regulates, until released.
  double target = 0;
  bool released = false;  ///< It gave up its setting, being the only way to a fixed demand.
  bool passive = true;
  bool is_outlet = false;
  Mode mode = Mode::open;

  [[nodiscard]] bool regulates() const { return watched != no_index; }
  [[nodiscard]] bool reduces() const { return watched == ends.to; }
  /// The end that it does not watch.
  [[nodiscard]] Index far_end() const { return reduces() ? ends.from : ends.to; }
  /// How far the watched potential is from the setting, on the side that needs no throttling.
  [[nodiscard]] double room(std::span<const double> potentials) const {
    if (!regulates()) return unbounded;
    return reduces() ? target - potentials[watched] : potentials[watched] - target;
  }
};

struct Iterate {
  std::vector<double> flows;       ///< By branch.
  std::vector<double> potentials;  ///< By core vertex.
  std::vector<Valve> valves;       ///< By control.

  [[nodiscard]] double drop(Ends ends) const { return potentials[ends.from] - potentials[ends.to]; }
};

/// Differences below these are taken for rounding.
struct Slack {
  double flow = 0;
  double pressure = 0;
};

}  // namespace zetaflow
