#pragma once

#include <vector>

#include "solver/studies/measure.hpp"

namespace zetaflow::studies {

/// Readings as linear functions of a step, with the span in which each should end.
struct LinearGoals {
  std::vector<double> values;
  std::vector<Span> aims;
  std::vector<double> jacobian;  ///< Row by row: one row for each value.
  std::vector<Span> room;        ///< How far the step may go in each variable.
};

struct Step {
  std::vector<double> change;
  double squares = 0;  ///< The sum of the squared misses that would remain.
};

/// The step within its room with the least sum of squared misses plus `damping` times its own
/// squared length. Damping makes it unique however few or many the goals are.
Step least_miss(const LinearGoals& goals, double damping);

}  // namespace zetaflow::studies
