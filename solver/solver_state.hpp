#pragma once

#include <optional>

#include "solver/session.hpp"

namespace zetaflow {

/// Solves a network, and then a copy of it for as long as its pressure switches change something.
class Solver::State {
 public:
  State(const Network& network, SolveOptions options)
      : options_(std::move(options)), session_(network, options_) {}

  Solution solve(const Solution* start);
  /// The one that gave the last solution.
  Session& last_session() { return reset_session_ ? *reset_session_ : session_; }

 private:
  SolveOptions options_;
  Session session_;
  std::optional<Network> reset_network_;
  std::optional<Session> reset_session_;
};

}  // namespace zetaflow
