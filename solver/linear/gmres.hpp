#pragma once

#include <functional>
#include <span>
#include <vector>

namespace zetaflow {

/// Solves x − T x = b by GMRES, where `apply` overwrites a vector with T times it. The unsymmetric
/// part of the network's Jacobian has this form, and few unknowns.
class Gmres {
 public:
  using Operator = std::function<void(std::span<double>)>;

  /// `values` holds b and gets x. Stops when the residual's norm is `negligible`, or that
  /// `share` of the norm of b.
  void solve(const Operator& apply, std::span<double> values, double share, double negligible);

 private:
  std::vector<double> basis_, triangle_, cosines_, sines_, residuals_;
};

}  // namespace zetaflow
