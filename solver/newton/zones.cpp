#include "solver/newton/zones.hpp"

#include <ranges>

namespace zetaflow {

void Zones::prepare(const Core& core, std::span<const Valve> valves) {
  core_ = &core;
  const Index ground = core.vertex_count();
  std::vector<std::uint8_t> may_be_held(core.vertex_count());
  for (const Valve& valve : valves) {
    if (valve.regulates()) may_be_held[valve.watched] = !core.fixed[valve.watched];
  }
  arcs_.clear();
  arcs_.reserve(core.branches.size() + valves.size() + 8);
  plain_arcs_.clear();
  for (Index v = 0; v < core.vertex_count(); ++v) {
    if (core.fixed[v]) arcs_.emplace_back(v, ground);
  }
  for (const auto [from, to] : std::span(core.branches).subspan(valves.size())) {
    (may_be_held[from] || may_be_held[to] ? plain_arcs_ : arcs_).emplace_back(from, to);
  }
  group_ = connected_components(ground + 1, arcs_);
  std::vector<Index> number(ground + 1, no_index);
  number[group_[ground]] = 0;
  member_.assign(1, no_index);
  for (Index v = 0; v < ground; ++v) {
    if (number[group_[v]] == no_index) {
      number[group_[v]] = static_cast<Index>(member_.size());
      member_.push_back(v);
    }
    group_[v] = number[group_[v]];
  }
  for (auto& [from, to] : plain_arcs_) from = group_[from], to = group_[to];
  zone_of_group_.assign(member_.size(), no_index);
  held_.assign(member_.size(), false);
  zones_.clear();
}

void Zones::collect_arcs(std::span<const Valve> valves) {
  held_.assign(member_.size(), false);
  arcs_.clear();
  for (const Valve& valve : valves) {
    if (valve.mode != Mode::holding) continue;
    held_[group_[valve.watched]] = true;
    arcs_.emplace_back(group_[valve.watched], group_[valve.far_end()]);
  }
  const auto conduct = [&](Index a, Index b) {
    if (a != b && a != 0 && !held_[a]) arcs_.emplace_back(a, b);
    if (a != b && b != 0 && !held_[b]) arcs_.emplace_back(b, a);
  };
  for (const auto& [from, to] : plain_arcs_) conduct(from, to);
  for (const Valve& valve : valves) {
    if (valve.mode == Mode::open) conduct(group_[valve.ends.from], group_[valve.ends.to]);
  }
}

/// True only if a surplus can get to the ground from everywhere. As a rule it can, and a few sweeps
/// show that far sooner than a search does.
bool Zones::all_drain() {
  constexpr int most_sweeps = 6;
  drains_.assign(member_.size(), false);
  drains_[0] = true;
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    for (const auto& [from, to] : arcs_) drains_[from] |= drains_[to];
    for (const auto& [from, to] : arcs_ | std::views::reverse) drains_[from] |= drains_[to];
    if (std::ranges::find(drains_, false) == drains_.end()) return true;
  }
  return false;
}

/// The zones are the strong components, other than the ground, that no arc leaves.
void Zones::find(std::span<const Valve> valves) {
  const auto count = static_cast<Index>(member_.size());
  if (count == 1) return;
  collect_arcs(valves);
  zones_.clear();
  if (all_drain()) return zone_of_group_.assign(count, no_index);
  const std::vector<Index> component = strong_components(count, arcs_);
  std::vector<std::uint8_t> drains(count);
  drains[component[0]] = true;
  for (const auto& [from, to] : arcs_) drains[component[from]] |= component[from] != component[to];
  std::vector<Index> zone_of_component(count, no_index);
  for (Index g = 0; g < count; ++g) {
    Index& zone = zone_of_component[component[g]];
    if (!drains[component[g]]) {
      if (zone == no_index) {
        zone = static_cast<Index>(zones_.size());
        zones_.push_back({member_[g]});
      }
      if (!held_[g]) zones_[zone].pin = member_[g];
    }
    zone_of_group_[g] = zone;
  }
  for (const Valve& valve : valves) {
    if (valve.mode == Mode::holding && of(valve.far_end()) != no_index) {
      zones_[of(valve.far_end())].needs_solve = true;
    }
  }
}

void Zones::weigh(std::span<const double> flows, std::span<const double> demands) {
  if (zones_.empty()) return;
  for (Zone& zone : zones_) zone.surplus = 0;
  for (Index v = 0; v < core_->vertex_count(); ++v) {
    if (of(v) != no_index) zones_[of(v)].surplus -= demands[v];
  }
  for (Index b = 0; b < core_->branch_count(); ++b) {
    const Index from = of(core_->branches[b].from), to = of(core_->branches[b].to);
    if (from == to) continue;
    if (from != no_index) zones_[from].surplus -= flows[b];
    if (to != no_index) zones_[to].surplus += flows[b];
  }
}

void Zones::shift(std::span<const double> rises, std::span<double> potentials) const {
  for (Index v = 0; v < core_->vertex_count(); ++v) {
    if (moving_with(v) != no_index) potentials[v] += rises[of(v)];
  }
}

}  // namespace zetaflow
