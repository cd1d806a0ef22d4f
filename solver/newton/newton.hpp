// Alternates Newton steps with changes of valve modes until both agree.
#pragma once

#include <functional>

#include "solver/newton/active_set.hpp"
#include "solver/newton/newton_step.hpp"

namespace zetaflow {

class Newton {
 public:
  enum class Pace : std::uint8_t {
    quick,  ///< Regulators start active, and at first modes change after every step.
    sure,   ///< They start open, and modes change only on converged flows.
  };

  Newton(const Circuit& circuit, const Reduction& reduction, BranchLaws& laws, const Load& load);

  /// After a change of layout.
  void prepare();
  /// From nothing. Returns whether the iteration came to rest; the final check has the last word.
  bool run_cold(Pace pace, const std::function<void(int, double)>& progress);
  /// From the flows, potentials and modes that `guess` puts in the state.
  bool run_warm(const std::function<void(Iterate&)>& guess,
                const std::function<void(int, double)>& progress);

  [[nodiscard]] const Iterate& state() const { return state_; }
  [[nodiscard]] const ActiveSet& active_set() const { return active_; }
  [[nodiscard]] int iterations() const { return iterations_; }
  LinearNetwork& jacobian() { return step_.jacobian(); }

 private:
  enum class Next : std::uint8_t { same_modes, new_modes, rest, give_up };

  void reset();
  Next judge_modes(bool converged);
  void impose_modes();
  void forget_flows();
  void measure();
  [[nodiscard]] Slack slack(double looseness = 1) const;
  bool iterate(NewtonStep::Kind kind, Pace pace, const std::function<void(int, double)>& progress);

  const Circuit& circuit_;
  const Reduction& reduction_;
  BranchLaws& laws_;
  const Load& load_;
  Iterate state_;
  ActiveSet active_;
  NewtonStep step_;
  int iterations_ = 0;
  double largest_demand_ = 0, largest_flow_ = 0, pressure_tolerance_ = 0;
};

}  // namespace zetaflow
