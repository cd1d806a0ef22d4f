// One damped step of the global-gradient method, with the valves' modes as they stand.
#pragma once

#include "solver/linear/linear_network.hpp"
#include "solver/newton/zones.hpp"

namespace zetaflow {

class NewtonStep {
 public:
  enum class Kind : std::uint8_t {
    cold,      ///< On the linear stand-ins of the laws.
    full,      ///< Continuity does not hold yet, and only a whole step restores it.
    searched,  ///< Cut short where the laws show that it overshoots.
    cautious,  ///< The same on the plain slopes, and with less overshoot allowed.
  };
  enum class Outcome : std::uint8_t { taken, runaway, singular };

  NewtonStep(const Core& core, BranchLaws& laws, const Load& load, const Zones& zones,
             Iterate& state)
      : core_(core), laws_(laws), load_(load), zones_(zones), state_(state) {}

  /// After a change of layout.
  void prepare() { linear_.analyse(core_); }
  /// Moves the state and leaves the laws evaluated there. A runaway step, one to flows out of all
  /// proportion, is cut down and shows only which way things go.
  Outcome take(Kind kind, double largest_flow);
  /// Puts the flows back to where the last step began.
  void retreat();
  /// These two judge the state as take() left it.
  [[nodiscard]] bool has_converged(double pressure_tolerance, double largest_flow, Kind kind);
  /// In Pa.
  [[nodiscard]] double worst_miss() const;
  /// The factorised Jacobian at the present state.
  LinearNetwork& jacobian();

 private:
  [[nodiscard]] bool is_open(Index branch) const {
    return branch >= state_.valves.size() || state_.valves[branch].mode == Mode::open;
  }
  void linearise(bool anticipate, bool with_falling_slopes);
  bool find_direction(Kind kind, bool with_falling_slopes);
  void read_modes();
  void find_misses();
  void find_changes();
  /// These two put each vertex's surplus of inflow in `rises_`.
  void draw_demands();
  template <class FlowOf>
  void carry(FlowOf flow_of);
  [[nodiscard]] bool meets_laws(double pressure_tolerance) const;
  void move_flows(double share);
  [[nodiscard]] double energy_slope() const;
  void search(double start_slope, double allowed_overshoot);

  const Core& core_;
  BranchLaws& laws_;
  const Load& load_;
  const Zones& zones_;
  Iterate& state_;
  LinearNetwork linear_;
  std::vector<Index> not_open_;  ///< As of read_modes().
  std::vector<double> misses_;   ///< By branch: the drop beyond the loss; 0 unless it is open.
  std::vector<double> start_, changes_, rises_;
  double largest_flow_ = 0;
};

}  // namespace zetaflow
