#pragma once

#include "solver/studies/least_cost/ledger.hpp"

namespace zetaflow::studies {

enum class Coverage : std::uint8_t {
  partial,
  complete,  ///< All were tried, but some verdict rests on a solve or goal seek that gave up.
  proven,    ///< The best is the optimum, or else there is no feasible design.
};

/// Tries every combination that is cheaper than the ledger's best, or all of them if that is not
/// feasible, provided that there are at most `most`.
Coverage exhaust(const Rig& rig, Ledger& ledger, std::size_t most);

}  // namespace zetaflow::studies
