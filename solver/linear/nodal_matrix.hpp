// The sparse symmetric matrix of a network of conductances, factorised by Eigen.
#pragma once

#include <memory>

#include "solver/linear/star_mesh.hpp"

namespace zetaflow {

class NodalMatrix {
 public:
  NodalMatrix();
  ~NodalMatrix();

  /// Lays out the matrix of what StarMesh leaves. The first is ordered by AMD, and that order
  /// serves every later one that has no new vertex.
  void analyse(const Core& core);
  /// Every free vertex must have a path to a fixed or grounded one. False when rounding has eaten a
  /// pivot, because the conductances differ too much.
  bool factorise(std::span<const double> conductances, std::span<const Ground> grounds);
  /// Turns the flow injected at each vertex into its potential; fixed vertices get 0.
  void solve(std::span<double> values);

  // The same in stages, for trying out further inflows at a few vertices, which costs far less.
  void load(std::span<const double> inflows, std::span<const Index> few);
  /// Turns inflows at those few into their potentials, with or without the loaded inflows.
  void try_out(std::span<double> at_few, bool loaded);
  /// The potentials of all, for the loaded inflows and these.
  void finish(std::span<const double> at_few, std::span<double> potentials);

 private:
  class Factors;
  StarMesh stars_;
  std::unique_ptr<Factors> factors_;
};

}  // namespace zetaflow
