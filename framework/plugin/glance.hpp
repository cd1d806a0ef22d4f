#pragma once

#include <zetaflow/minor_loss.hpp>

namespace zetaflow {

struct Glance {
  std::vector<Diagnostic> warnings;
  double jet_velocity = unknown;  ///< In the vena contracta.
};

/// The warnings of a part's sheet, without the cost of writing the sheet where all is in range.
Glance glance(const MinorLoss& law, const Duty& duty, const Fluid& fluid);

}  // namespace zetaflow
