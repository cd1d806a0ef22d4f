#pragma once

#include "solver/linear/nodal_matrix.hpp"

namespace zetaflow {

/// Where rounding defeats the factorisation, lowers each conductance that dwarfs the best path from
/// its branch to a fixed potential, as that of an idle main behind a nearly shut valve does.
/// Newton's step changes only in branches whose loss is negligible, and its residuals not at all.
class ContrastLimit {
 public:
  /// Limits that were needed once are tried first from then on.
  bool factorise(NodalMatrix& matrix, const Core& core, std::span<double> conductances,
                 std::span<const Ground> grounds);
  void forget() { widths_.clear(); }

 private:
  void apply(const Core& core, std::span<double> conductances) const;

  std::vector<double> widths_;
};

}  // namespace zetaflow
