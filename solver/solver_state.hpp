#pragma once

#include <optional>

#include "solver/prepared_system.hpp"

namespace zetaflow {

/// Solves a network, and then a copy of it for as long as its pressure switches change something.
class Solver::State {
 public:
  State(const Network& network, SolveOptions options)
      : options_(std::move(options)), system_(network, options_) {}

  Solution solve(const Solution* start);
  /// The one that gave the last solution.
  PreparedSystem& last_system() { return reset_system_ ? *reset_system_ : system_; }

 private:
  SolveOptions options_;
  PreparedSystem system_;
  std::optional<Network> reset_network_;
  std::optional<PreparedSystem> reset_system_;
};

}  // namespace zetaflow
