// One Newton step: the core with every law replaced by a straight line.
//
// Eliminating the flows leaves a symmetric nodal matrix. Two things do not fit it: the flow of a
// valve that holds a pressure, which lands at its other end, and the cross slopes of fittings.
// Those few flows are found by GMRES around the one factorisation.
#pragma once

#include "solver/linear/contrast.hpp"
#include "solver/linear/gmres.hpp"
#include "solver/prepare/branch_laws.hpp"

namespace zetaflow {

/// A branch that passes whatever flow keeps one of its ends at its present potential.
struct Hold {
  Index branch;
  Index vertex;
  double weight;  ///< Holds on one vertex share its flow in this proportion.
};

class LinearNetwork {
 public:
  void analyse(const Core& core);

  // Fill these in, then factorise() and solve().
  std::vector<double> conductances;  ///< By branch; 0 where the flow is fixed or held.
  std::vector<Hold> holds;
  std::vector<Index> pins;  ///< One vertex of each zone that nothing else gives a potential.
  std::vector<CrossSlope> cross_slopes;

  /// `like_last` says that the conductances are of the same order as last time.
  bool factorise(bool like_last);

  /// On entry `changes` is what each flow would change by if no potential did, and `rises` is each
  /// vertex's surplus of inflow after those changes. They become the changes of flow and potential.
  /// The coupled flows may be off by a `negligible` amount.
  void solve(std::span<double> changes, std::span<double> rises, double negligible);

  /// The transposed system is a network too, with a drive in each branch and an inflow at each
  /// vertex; a hold ties its vertex to the potential at its other end. `inflows` become potentials.
  /// `drives` become flows where a branch conducts, and elsewhere the drive that is left over.
  void solve_transposed(std::span<double> drives, std::span<double> inflows);

 private:
  void couple(bool transposed);
  void find_coupled_flows(std::span<const double> changes, double negligible);
  void inject(std::span<const double> coupled);
  [[nodiscard]] double spill(std::size_t hold, double rise) const;
  /// These take the coupled unknowns as given, and put in their place what they come out as.
  void respond(std::span<double> coupled, std::span<const double> changes);
  void respond_transposed(std::span<double> coupled, std::span<double> drives,
                          std::span<double> inflows);

  const Core* core_ = nullptr;
  NodalMatrix matrix_;
  ContrastLimit contrast_;
  Gmres gmres_;
  std::vector<Ground> grounds_;
  std::vector<Index> coupled_;       ///< The holds' branches, then the others.
  std::vector<Index> place_;         ///< By branch: its position in `coupled_`.
  std::vector<Index> coupled_ends_;  ///< Two for each.
  std::vector<double> unknowns_;
  std::vector<double> crossed_;  ///< By coupled branch: the change of flow that cross slopes make.
  std::vector<double> at_ends_;
};

}  // namespace zetaflow
