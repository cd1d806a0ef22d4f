// The stages of a solve, kept between solves so that each is redone only when it is outdated.
#pragma once

#include <zetaflow/solver.hpp>

#include "framework/network/revisions.hpp"
#include "solver/newton/newton.hpp"
#include "solver/results/witness.hpp"

namespace zetaflow {

class PreparedSystem {
 public:
  /// With `reduce` off, trees and chains stay in the core; tests compare the two.
  PreparedSystem(const Network& network, SolveOptions options, bool reduce = true);

  /// Pays no heed to pressure switches.
  Solution solve(const Solution* start);

  const Network& network;
  Circuit circuit;
  Reduction reduction;
  Load load;
  BranchLaws laws;
  Newton newton;

 private:
  void prepare(bool reduce);
  void prepare_layout(bool reduce);
  bool renew_laws(const Revisions& before);
  void guess_from(const Solution& start, Iterate& state) const;
  void conclude(bool at_rest, Solution& solution);

  SolveOptions options_;
  bool reduce_;
  Revisions prepared_;
  bool prepared_reduced_ = false;
  Witness witness_;
};

}  // namespace zetaflow
