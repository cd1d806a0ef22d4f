#pragma once

#include <functional>
#include <zetaflow/solver.hpp>

#include "framework/design/reading.hpp"

namespace zetaflow::studies {

struct Sensitivity {
  Variable variable;
  double value = 0;
  double derivative = 0;  ///< Of the reading by the variable, in SI.

  /// What the reading gains when the variable grows by one per cent.
  [[nodiscard]] double per_cent() const { return value * derivative / 100; }
};

/// How a reading moves with every number of the network, from one adjoint solve. `solver` has just
/// returned the converged `solution`. A bore that is inherited counts with the one that it follows.
std::vector<Sensitivity> sensitivities(const Network& network, Solver& solver,
                                       const Solution& solution, const Reading& reading);

/// Puts first those for which one per cent matters most.
void rank(std::vector<Sensitivity>& sensitivities);

/// How far a reading may be off either way, to first order.
struct Band {
  double worst_case = 0;       ///< With every input off in the same sense.
  double root_sum_square = 0;  ///< With the inputs off independently.
};

/// `tolerance` says how far each variable may be off, in SI.
Band band_of(std::span<const Sensitivity> sensitivities,
             const std::function<double(const Sensitivity&)>& tolerance);

}  // namespace zetaflow::studies
