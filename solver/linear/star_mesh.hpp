// Takes vertices with few neighbours out of a network of conductances, fewest first, by the
// star-mesh rule. That subtracts nothing, so it loses no digits, and its steps can be listed once
// and for all. Pipe networks are so sparse that it spares most of the ordering and factorising.
#pragma once

#include "solver/prepare/reduction.hpp"

namespace zetaflow {

/// A conductance from a vertex to a fixed potential.
struct Ground {
  Index vertex;
  double conductance;
};

class StarMesh {
 public:
  void analyse(const Core& core);
  /// False if a vertex that is taken out has no conductance at all.
  bool eliminate(std::span<const double> conductances, std::span<const Ground> grounds);

  /// The circuit's vertex for each that is left, and the edges between these, none in parallel.
  [[nodiscard]] std::span<const Index> rest_vertices() const { return rest_ids_; }
  [[nodiscard]] std::span<const Ends> rest_edges() const { return rest_edges_; }
  [[nodiscard]] std::span<const double> rest_conductances() const { return rest_conductances_; }
  [[nodiscard]] std::span<const double> rest_grounds() const { return rest_grounds_; }

  /// Takes the inflow at every vertex.
  void load(std::span<const double> inflows);
  /// Names a few vertices. Going between them and the rest takes only a few of the stars.
  void focus(std::span<const Index> vertices);
  /// The inflows of the rest, from those at the vertices in focus, with or without the loaded ones.
  std::span<double> gather(std::span<const double> in_focus, bool loaded);
  /// Once these have been turned into potentials, finds those of the vertices in focus, or of all.
  /// The latter uses up the load. Fixed vertices get 0.
  void scatter_in_focus(std::span<double> potentials);
  void scatter(std::span<double> potentials);

 private:
  class Builder;

  /// Beyond this, AMD's choice of order is worth its cost.
  static constexpr Index most_arms = 6;

  struct Star {
    Index centre;
    Index first_arm;
    Index arm_count;
  };

  template <class Count>
  double take_out(std::size_t star, Count count, const Index*& sides);
  void pass_on(std::size_t star, double* inflows) const;
  void level(std::size_t star, double* values) const;
  void take_rest(std::span<double> values) const;

  std::vector<Index> fixed_;
  /// Each vertex's conductance to ground, one for branches that join a vertex to itself, and then
  /// each edge's. A slot is a position here.
  std::vector<double> weights_;
  std::vector<Index> slots_;  ///< By branch.
  std::vector<Star> stars_;
  std::vector<double> resistances_;      ///< By star.
  std::vector<Index> tips_, arm_slots_;  ///< By arm.
  std::vector<double> shares_;           ///< By arm: of its star's conductance.
  std::vector<Index> side_slots_;        ///< Star by star, for each pair of its tips.
  std::vector<Index> rest_, rest_ids_, rest_slots_;
  std::vector<Ends> rest_edges_;
  std::vector<double> rest_conductances_, rest_grounds_, rest_values_;
  std::vector<Index> focus_, stars_in_focus_;
  /// By vertex, with what the stars have passed on to it.
  std::vector<double> loaded_, gathered_;
};

}  // namespace zetaflow
