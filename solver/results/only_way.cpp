#include "solver/results/only_way.hpp"

#include "framework/network/graph.hpp"
#include "solver/results/link_limits.hpp"

namespace zetaflow {
namespace {

/// The nodes that a boundary can feed, or drain, by ways that no regulator or bound is limiting.
std::vector<bool> served(const Network& network, std::span<const Index> released, bool feeding) {
  std::vector<Arc> arcs;
  const auto add = [&](Index from, Index to) {
    arcs.emplace_back(feeding ? from : to, feeding ? to : from);
  };
  for (Index e = 0; e < network.links().size(); ++e) {
    const Link& link = network.links()[e];
    const LinkLimits limits(network, e);
    const Regulates hinders =
        feeding ? Regulates::upstream_pressure : Regulates::downstream_pressure;
    const bool limiting = std::ranges::count(released, e) > 0 || limits.regulates == hinders ||
                          limits.regulates == Regulates::flow;
    if (limits.most == unbounded && !limiting) add(link.from, link.to);
    if (limits.least == -unbounded) add(link.to, link.from);
  }
  std::vector<Index> starts;
  for (Index v = 0; v < network.nodes().size(); ++v) {
    const Boundary boundary = network.nodes()[v].boundary;
    if (boundary != Boundary::none && !(feeding && boundary == Boundary::free_discharge))
      starts.push_back(v);
  }
  for (const Outlet& outlet : network.outlets()) {
    if (feeding ? outlet.backflow : !outlet.capped) starts.push_back(outlet.node);
  }
  return reachable(static_cast<Index>(network.nodes().size()), arcs, starts);
}

}  // namespace

std::vector<Index> needless_releases(const Network& network, std::span<const Index> released) {
  if (released.empty()) return {};
  const std::vector<bool> fed = served(network, released, true);
  const std::vector<bool> drained = served(network, released, false);
  std::vector<Index> needless;
  for (const Index e : released) {
    if (fed[network.links()[e].to] && drained[network.links()[e].from]) needless.push_back(e);
  }
  return needless;
}

}  // namespace zetaflow
