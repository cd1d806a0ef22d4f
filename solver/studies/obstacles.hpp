#pragma once

#include "solver/studies/rig.hpp"
#include "solver/studies/sizing.hpp"

namespace zetaflow::studies {

/// The bounds that an infeasible candidate presses against, the weightiest first.
std::vector<Obstacle> obstacles(Rig& rig, const Candidate& candidate);

}  // namespace zetaflow::studies
