#include "solver/linear/contrast.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace zetaflow {
namespace {

constexpr double greatest_contrast = 1e11;

/// For each vertex, the weakest conductance on its best path to a fixed potential.
std::vector<double> bottlenecks(const Core& core, std::span<const double> conductances,
                                std::span<const Ground> grounds) {
  // Each vertex's branches as a linked list of branch ends, numbered 2b and 2b + 1.
  std::vector<Index> first(core.vertex_count(), no_index), next(2 * core.branches.size());
  for (Index b = 0; b < core.branch_count(); ++b) {
    next[2 * b] = std::exchange(first[core.branches[b].from], 2 * b);
    next[2 * b + 1] = std::exchange(first[core.branches[b].to], 2 * b + 1);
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
    for (Index end = first[v]; end != no_index; end = next[end]) {
      const Index other = core.branches[end / 2].from ^ core.branches[end / 2].to ^ v;
      if (widths[other] == 0) offers.emplace(std::min(width, conductances[end / 2]), other);
    }
  }
  return widths;
}

}  // namespace

void ContrastLimit::apply(const Core& core, std::span<double> conductances) const {
  for (Index b = 0; b < core.branch_count(); ++b) {
    const double width = std::min(widths_[core.branches[b].from], widths_[core.branches[b].to]);
    conductances[b] = std::min(conductances[b], greatest_contrast * width);
  }
}

bool ContrastLimit::factorise(NodalMatrix& matrix, const Core& core, std::span<double> conductances,
                              std::span<const Ground> grounds) {
  if (!widths_.empty()) apply(core, conductances);
  if (matrix.factorise(conductances, grounds)) return true;
  widths_ = bottlenecks(core, conductances, grounds);
  apply(core, conductances);
  return matrix.factorise(conductances, grounds);
}

}  // namespace zetaflow
