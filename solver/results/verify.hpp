// The final check. It reads only the network and the reported numbers, and calls the laws afresh:
// nothing of the iteration, its reduction or its valve logic is used.
#pragma once

#include <zetaflow/solution.hpp>

#include "solver/results/witness.hpp"

namespace zetaflow {

struct Fault {
  ElementKind kind;
  Index element;
  double miss;  ///< A flow for continuity or a bound, else a pressure.
  const char* unit;
  double severity;  ///< The miss over its tolerance.
  const char* what;
};

struct Verdict {
  double flow_residual = 0;
  double pressure_residual = 0;
  std::vector<Fault> faults;  ///< The few worst, worst first; none for a solution.
};

Verdict verify(const Network& network, const Witness& witness, const Solution& solution);

}  // namespace zetaflow
