#pragma once

#include <zetaflow/solution.hpp>

namespace zetaflow::workshop {

/// A looped network built backwards: heads and flows are chosen first, and the pipe lengths, pump
/// curves, valve settings and demands are derived from them. The chosen state is its only solution.
struct KnownNetwork {
  Network network;
  std::vector<double> heads;
  std::vector<double> flows;
  std::vector<Status> states;
};

/// `with_controls` adds pumps, check valves, open and shut, and active regulators.
KnownNetwork build_backwards(unsigned seed, bool with_controls);

/// Any mix of pumps, valves, nozzles and demands with settings drawn at random. It need not have a
/// solution.
Network draw_at_random(unsigned seed);

/// The same network with its elements in another order and its symmetric links turned round.
Network shuffled(const Network& network, unsigned seed);

}  // namespace zetaflow::workshop
