#include "solver/linear/linear_network.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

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
  const auto add = [&](Index branch) {
    if (place_[branch] != no_index) return;
    place_[branch] = static_cast<Index>(coupled_.size());
    coupled_.push_back(branch);
  };
  for (const Hold& hold : holds) add(hold.branch);
  for (const CrossSlope& cross : cross_slopes) {
    if (conductances[cross.branch] > 0) add(transposed ? cross.branch : cross.by);
  }
}

void LinearNetwork::solve(std::span<double> changes, std::span<double> rises, double negligible) {
  couple(false);
  settle(&LinearNetwork::respond, changes, rises, negligible);
}

void LinearNetwork::solve_transposed(std::span<double> drives, std::span<double> inflows) {
  couple(true);
  settle(&LinearNetwork::respond_transposed, drives, inflows, 0);
}

void LinearNetwork::settle(Response response, std::span<double> by_branch,
                           std::span<double> by_vertex, double negligible) {
  unknowns_.assign(coupled_.size(), 0);
  if (!coupled_.empty()) {
    spare_branches_.assign(by_branch.begin(), by_branch.end());
    spare_vertices_.assign(by_vertex.begin(), by_vertex.end());
    (this->*response)(unknowns_, spare_branches_, spare_vertices_);
    const double size =
        std::sqrt(std::inner_product(unknowns_.begin(), unknowns_.end(), unknowns_.begin(), 0.0));
    if (size <= negligible) {
      std::ranges::copy(spare_branches_, by_branch.begin());
      std::ranges::copy(spare_vertices_, by_vertex.begin());
      return;
    }
    const auto apply = [this, &response](std::span<double> coupled) {
      std::ranges::fill(spare_branches_, 0);
      std::ranges::fill(spare_vertices_, 0);
      (this->*response)(coupled, spare_branches_, spare_vertices_);
    };
    gmres_.solve(apply, unknowns_, std::max(gmres_tolerance * size, negligible));
  }
  (this->*response)(unknowns_, by_branch, by_vertex);
}

void LinearNetwork::respond(std::span<double> coupled, std::span<double> changes,
                            std::span<double> rises) {
  const std::span<const Ends> branches = core_->branches;
  for (const CrossSlope& cross : cross_slopes) {
    if (conductances[cross.branch] == 0) continue;
    changes[cross.branch] -= conductances[cross.branch] * cross.slope * coupled[place_[cross.by]];
  }
  for (Index b = 0; b < branches.size(); ++b) {
    rises[branches[b].from] -= changes[b];
    rises[branches[b].to] += changes[b];
  }
  for (std::size_t h = 0; h < holds.size(); ++h) {
    const auto [from, to] = branches[holds[h].branch];
    const bool holds_outlet = holds[h].vertex == to;
    rises[holds_outlet ? from : to] += holds_outlet ? -coupled[h] : coupled[h];
  }
  matrix_.solve(rises);
  for (Index b = 0; b < branches.size(); ++b) {
    changes[b] += conductances[b] * (rises[branches[b].from] - rises[branches[b].to]);
  }
  for (std::size_t h = 0; h < holds.size(); ++h) {
    const Hold& hold = holds[h];
    const double spill = grounds_[h].conductance * rises[hold.vertex];
    changes[hold.branch] = hold.vertex == branches[hold.branch].to ? -spill : spill;
  }
  for (std::size_t i = 0; i < coupled_.size(); ++i) coupled[i] = changes[coupled_[i]];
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
