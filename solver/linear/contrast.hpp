#pragma once

#include "solver/linear/nodal_matrix.hpp"

namespace zetaflow {

/// Factorises, and if rounding defeats that, first lowers each conductance that dwarfs the best
/// path from its branch to a fixed potential, as that of an idle main behind a nearly shut valve
/// does. Newton's step changes only in branches whose loss is negligible, and its residuals not at
/// all.
bool factorise_with_care(NodalMatrix& matrix, const Core& core, std::span<double> conductances,
                         std::span<const Ground> grounds);

}  // namespace zetaflow
