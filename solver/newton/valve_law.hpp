// The complementarity conditions of one valve, and questions to its law.
#pragma once

#include <optional>

#include "solver/newton/anchoring.hpp"

namespace zetaflow {

std::vector<Valve> valves_of(const Circuit& circuit, const Reduction& reduction);

/// The neighbouring mode that a valve's flow and potentials call for: its own when they fit it.
/// Potentials in a zone mean nothing outside it, so they are not judged here; see find_stops().
Mode mode_called_for(const Core& core, const Iterate& state, const Zones& zones, Index valve,
                     double law_loss, Slack slack);

/// Roughly the flow at which a valve's law loses `drop`, but no more than its typical flow.
double flow_for_drop(const BranchLaws& laws, const Valve& valve, Index position, double drop);

/// Whether a law dips under `drop` beyond its lower bound, as a pump's with a hump does.
bool dips_below(const BranchLaws& laws, const Valve& valve, Index position, double drop);

}  // namespace zetaflow
