#include "solver/linear/linear_network.hpp"

#include <algorithm>

namespace zetaflow {
namespace {

/// A huge conductance to ground fixes a potential. It is on the diagonal only, so nothing cancels.
constexpr double rigid = 1e30;
constexpr double gmres_tolerance = 1e-11;

}  // namespace

void LinearNetwork::analyse(const Core& core) {
  core_ = &core;
  matrix_.analyse(core);
  conductances.resize(core.branch_count());
  coupled_.clear();
  place_.assign(core.branch_count(), no_index);
}

bool LinearNetwork::factorise(bool like_last) {
  if (!like_last) contrast_.forget();
  grounds_.clear();
  for (const Hold& hold : holds) grounds_.push_back({hold.vertex, rigid * hold.weight});
  for (const Index pin : pins) grounds_.push_back({pin, rigid});
  return contrast_.factorise(matrix_, *core_, conductances, grounds_);
}

void LinearNetwork::couple(bool transposed) {
  for (const Index branch : coupled_) place_[branch] = no_index;
  coupled_.clear();
  coupled_ends_.clear();
  const auto add = [&](Index branch) {
    if (place_[branch] != no_index) return;
    place_[branch] = static_cast<Index>(coupled_.size());
    coupled_.push_back(branch);
    coupled_ends_.push_back(core_->branches[branch].from);
    coupled_ends_.push_back(core_->branches[branch].to);
  };
  for (const Hold& hold : holds) add(hold.branch);
  for (const CrossSlope& cross : cross_slopes) {
    if (conductances[cross.branch] == 0) continue;
    add(cross.branch);
    if (!transposed) add(cross.by);
  }
  unknowns_.assign(coupled_.size(), 0);
}

void LinearNetwork::solve(std::span<double> changes, std::span<double> rises, double negligible) {
  couple(false);
  matrix_.load(rises, coupled_ends_);
  if (!coupled_.empty()) find_coupled_flows(changes, negligible);
  inject(unknowns_);
  matrix_.finish(at_ends_, rises);
  const std::span<const Ends> branches = core_->branches;
  for (std::size_t b = 0; b < branches.size(); ++b) {
    changes[b] += conductances[b] * (rises[branches[b].from] - rises[branches[b].to]);
  }
  for (std::size_t i = 0; i < coupled_.size(); ++i) changes[coupled_[i]] += crossed_[i];
  for (std::size_t h = 0; h < holds.size(); ++h)
    changes[holds[h].branch] = spill(h, rises[holds[h].vertex]);
}

void LinearNetwork::find_coupled_flows(std::span<const double> changes, double negligible) {
  respond(unknowns_, changes);
  gmres_.solve([this](std::span<double> coupled) { respond(coupled, {}); }, unknowns_,
               gmres_tolerance, negligible);
}

/// Works out what these changes in the coupled flows bring to the ends of the coupled branches.
void LinearNetwork::inject(std::span<const double> coupled) {
  crossed_.assign(coupled_.size(), 0);
  for (const CrossSlope& cross : cross_slopes) {
    if (conductances[cross.branch] == 0) continue;
    crossed_[place_[cross.branch]] -=
        conductances[cross.branch] * cross.slope * coupled[place_[cross.by]];
  }
  at_ends_.resize(coupled_ends_.size());
  for (std::size_t i = 0; i < coupled_.size(); ++i) {
    at_ends_[2 * i] = -crossed_[i];
    at_ends_[2 * i + 1] = crossed_[i];
  }
  for (std::size_t h = 0; h < holds.size(); ++h) {
    const bool holds_outlet = holds[h].vertex == coupled_ends_[2 * h + 1];
    at_ends_[holds_outlet ? 2 * h : 2 * h + 1] = holds_outlet ? -coupled[h] : coupled[h];
  }
}

/// The change in a hold's flow, from the minute rise of its vertex.
double LinearNetwork::spill(std::size_t hold, double rise) const {
  const double to_ground = grounds_[hold].conductance * rise;
  return holds[hold].vertex == coupled_ends_[2 * hold + 1] ? -to_ground : to_ground;
}

/// Without `changes`, the loaded surpluses are left out too.
void LinearNetwork::respond(std::span<double> coupled, std::span<const double> changes) {
  inject(coupled);
  matrix_.try_out(at_ends_, !changes.empty());
  for (std::size_t i = 0; i < coupled_.size(); ++i) {
    const Index b = coupled_[i];
    const double from = at_ends_[2 * i], to = at_ends_[2 * i + 1];
    coupled[i] = i < holds.size() ? spill(i, holds[i].vertex == coupled_ends_[2 * i] ? from : to)
                                  : (changes.empty() ? 0 : changes[b]) + crossed_[i] +
                                        conductances[b] * (from - to);
  }
}

void LinearNetwork::solve_transposed(std::span<double> drives, std::span<double> inflows) {
  couple(true);
  if (!coupled_.empty()) {
    std::vector<double> by_branch(drives.begin(), drives.end());
    std::vector<double> by_vertex(inflows.begin(), inflows.end());
    respond_transposed(unknowns_, by_branch, by_vertex);
    const auto apply = [&](std::span<double> coupled) {
      std::ranges::fill(by_branch, 0);
      std::ranges::fill(by_vertex, 0);
      respond_transposed(coupled, by_branch, by_vertex);
    };
    gmres_.solve(apply, unknowns_, gmres_tolerance, 0);
  }
  respond_transposed(unknowns_, drives, inflows);
}

void LinearNetwork::respond_transposed(std::span<double> coupled, std::span<double> drives,
                                       std::span<double> inflows) {
  const std::span<const Ends> branches = core_->branches;
  for (const CrossSlope& cross : cross_slopes) {
    if (conductances[cross.branch] == 0) continue;
    drives[cross.by] -= cross.slope * coupled[place_[cross.branch]];
  }
  for (Index b = 0; b < branches.size(); ++b) {
    inflows[branches[b].from] -= conductances[b] * drives[b];
    inflows[branches[b].to] += conductances[b] * drives[b];
  }
  for (std::size_t h = 0; h < holds.size(); ++h) {
    inflows[holds[h].vertex] += grounds_[h].conductance * coupled[h];
  }
  matrix_.solve(inflows);
  for (std::size_t h = 0; h < holds.size(); ++h) {
    const Index b = holds[h].branch;
    coupled[h] = holds[h].vertex == branches[b].to ? inflows[branches[b].from] + drives[b]
                                                   : inflows[branches[b].to] - drives[b];
  }
  for (Index b = 0; b < branches.size(); ++b) {
    drives[b] += inflows[branches[b].from] - inflows[branches[b].to];
    if (conductances[b] > 0) drives[b] *= conductances[b];
  }
  for (std::size_t i = holds.size(); i < coupled_.size(); ++i) coupled[i] = drives[coupled_[i]];
}

}  // namespace zetaflow
