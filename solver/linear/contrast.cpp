#include "solver/linear/contrast.hpp"

#include <algorithm>
#include <queue>

namespace zetaflow {
namespace {

constexpr double greatest_contrast = 1e11;

/// For each vertex, the weakest conductance on its best path to a fixed potential.
std::vector<double> bottlenecks(const Core& core, std::span<const double> conductances,
                                std::span<const Ground> grounds) {
  std::vector<std::vector<Index>> branches_at(core.vertex_count());
  for (Index b = 0; b < core.branch_count(); ++b) {
    branches_at[core.branches[b].from].push_back(b);
    branches_at[core.branches[b].to].push_back(b);
  }
  std::priority_queue<std::pair<double, Index>> offers;
  for (Index v = 0; v < core.vertex_count(); ++v) {
    if (core.fixed[v]) offers.emplace(unbounded, v);
  }
  for (const Ground& ground : grounds) offers.emplace(ground.conductance, ground.vertex);
  std::vector<double> widths(core.vertex_count(), 0);
  while (!offers.empty()) {
    const auto [width, v] = offers.top();
    offers.pop();
    if (width <= widths[v]) continue;
    widths[v] = width;
    for (const Index b : branches_at[v]) {
      offers.emplace(std::min(width, conductances[b]),
                     core.branches[b].from ^ core.branches[b].to ^ v);
    }
  }
  return widths;
}

}  // namespace

bool factorise_with_care(NodalMatrix& matrix, const Core& core, std::span<double> conductances,
                         std::span<const Ground> grounds) {
  if (matrix.factorise(conductances, grounds)) return true;
  const std::vector<double> widths = bottlenecks(core, conductances, grounds);
  for (Index b = 0; b < core.branch_count(); ++b) {
    const double width = std::min(widths[core.branches[b].from], widths[core.branches[b].to]);
    conductances[b] = std::min(conductances[b], greatest_contrast * width);
  }
  return matrix.factorise(conductances, grounds);
}

}  // namespace zetaflow
