// The sparse symmetric matrix of a network of conductances, factorised by Eigen.
#pragma once

#include <memory>

#include "solver/prepare/reduction.hpp"

namespace zetaflow {

/// A conductance from a vertex to a fixed potential.
struct Ground {
  Index vertex;
  double conductance;
};

class NodalMatrix {
 public:
  NodalMatrix();
  ~NodalMatrix();

  /// Lays the matrix out. The first core is ordered by AMD, and that order serves every later one
  /// that has no new vertex, as when links close.
  void analyse(const Core& core);
  /// Every free vertex must have a path to a fixed or grounded one. False when rounding has eaten a
  /// pivot, because the conductances differ too much.
  bool factorise(std::span<const double> conductances, std::span<const Ground> grounds);
  /// Turns the flow injected at each vertex into its potential; fixed vertices get 0.
  void solve(std::span<double> values);

 private:
  class Factors;
  std::unique_ptr<Factors> factors_;
};

}  // namespace zetaflow
