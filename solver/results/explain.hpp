// Puts into words why a network has no solution, or where its solution needs a caveat.
#pragma once

#include "solver/prepared_system.hpp"
#include "solver/results/verify.hpp"

namespace zetaflow {

/// Names each group of nodes without a pressure, and what shuts it in. That is a warning where
/// nothing flows there, and otherwise an error.
void explain_zones(const PreparedSystem& system, const Witness& witness, Solution& solution);

/// Warns of each regulator that misses its setting, and says by how much.
void explain_regulators(const PreparedSystem& system, const Witness& witness, Solution& solution);

/// Names the worst elements and the valves that cycled, and blanks the numbers.
void explain_failure(const PreparedSystem& system, const Verdict& verdict, Solution& solution);

/// Leaves nothing in a solution that could be taken for a result.
void blank_out(Solution& solution);

}  // namespace zetaflow
