#pragma once

#include "solver/studies/least_cost/ledger.hpp"

namespace zetaflow::studies {

/// Tries every combination that is cheaper than the ledger's best, or all of them if that is not
/// feasible, provided that there are at most `most`. True if that settles the matter: the best is
/// then the optimum, or else there is no feasible design.
bool exhaust(const Rig& rig, Ledger& ledger, std::size_t most);

}  // namespace zetaflow::studies
