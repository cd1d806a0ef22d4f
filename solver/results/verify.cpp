#include "solver/results/verify.hpp"

#include "framework/network/bore.hpp"
#include "framework/network/digest.hpp"
#include "solver/results/fresh_losses.hpp"
#include "solver/results/link_limits.hpp"
#include "solver/results/only_way.hpp"
#include "solver/tolerance.hpp"

namespace zetaflow {
namespace {

constexpr std::size_t most_faults = 5;

struct NodeState {
  double potential;  ///< p + ρgz
  double surplus;
};

/// A link that takes a closer look.
struct Doubtful {
  Index link;
  Dual law;
  double excess;
};

class Check {
 public:
  Check(const Network& network, const Witness& witness, const Solution& solution)
      : network_(network),
        digest_(network),
        witness_(witness),
        solution_(solution),
        weight_(network.fluid().specific_weight()),
        nodes_(std::make_unique_for_overwrite<NodeState[]>(solution.nodes.size())) {
    Spread spread;
    double largest_flow = 0;
    for (std::size_t v = 0; v < solution.nodes.size(); ++v) {
      const NodeResult& result = solution.nodes[v];
      double potential = result.pressure + weight_ * digest_.elevations[v];
      if (std::isnan(potential)) [[unlikely]]
        potential = witness.potential(static_cast<Index>(v));
      nodes_[v] = {potential, -digest_.demands[v]};
      spread.include(potential);
      raise_to(largest_flow, std::abs(result.demand));
    }
    for (const Index v : digest_.boundaries) {
      nodes_[v].surplus = -solution.nodes[v].demand;
      spread.include(network.nodes()[v].pressure + weight_ * digest_.elevations[v]);
    }
    for (const Outlet& outlet : network.outlets()) {
      spread.include(outlet.threshold + weight_ * digest_.elevations[outlet.node]);
    }
    largest_flow_ = largest_flow;
    pressure_tolerance_ = pressure_tolerance(spread);
  }

  /// After links() and outlets(), which add up the flows.
  void continuity() {
    double worst = 0;
    for (Index v = 0; v < solution_.nodes.size(); ++v) {
      const double miss = std::abs(nodes_[v].surplus);
      if (miss <= worst) [[likely]]
        continue;
      flow_miss(ElementKind::node, v, miss, "its flows do not balance");
      if (miss <= flow_tolerance_) worst = miss;
    }
  }

  void boundaries() {
    const auto is_static = [&](Index v) {
      return network_.nodes()[v].boundary >= Boundary::static_pressure;
    };
    for (const Index v : digest_.boundaries) {
      if (is_static(v)) continue;
      pressure_miss(ElementKind::node, v, std::abs(pressure(v) - network_.nodes()[v].pressure), 0,
                    "it is not at its given pressure");
    }
    if (std::ranges::none_of(digest_.boundaries, is_static)) return;
    for (Index e = 0; e < digest_.links.size(); ++e) {
      for (const Index end : {digest_.links[e].from, digest_.links[e].to}) {
        if (is_static(end)) static_end(e, end);
      }
    }
  }

  /// Comes first, since it finds the tolerance for flows.
  void links() {
    const std::vector<double> rises = fitting_losses(network_, solution_);
    fresh_losses(network_, solution_, [&](const FreshLosses& some) { screen(some, rises); });
    flow_tolerance_ = flow_tolerance(largest_flow_);
    for (const Doubtful& each : doubtful_) link(each.link, each.law, each.excess);
  }

  void outlets() {
    for (Index o = 0; o < network_.outlets().size(); ++o) {
      const Outlet& outlet = network_.outlets()[o];
      const double flow = solution_.outlet_flows[o];
      nodes_[outlet.node].surplus -= flow;
      // The flow must lie between what the pressure gives a little below and above its value.
      const auto discharge = [&](double nudge) {
        const double above =
            floats(outlet.node) ? 0 : pressure(outlet.node) - outlet.threshold + nudge;
        const double share = above / (outlet.pressure - outlet.threshold);
        if (outlet.capped && share >= 1) return outlet.flow;
        const double free = std::copysign(std::pow(std::abs(share), outlet.exponent), share);
        return outlet.flow *
               std::clamp(free, outlet.backflow ? -unbounded : 0, outlet.capped ? 1 : unbounded);
      };
      const double miss = std::max(
          {discharge(-pressure_tolerance_) - flow, flow - discharge(pressure_tolerance_), 0.0});
      flow_miss(ElementKind::node, outlet.node, std::isnan(flow) ? flow : miss,
                "its outflow does not match its pressure");
    }
  }

  void releases() {
    for (const Index e : needless_releases(network_, witness_.released)) {
      fault({ElementKind::link, e, std::abs(solution_.links[e].flow), "m³/s", 2,
             "it ignores its setting although there is another way"});
    }
  }

  Verdict verdict;

 private:
  [[nodiscard]] double pressure(Index v) const {
    return nodes_[v].potential - weight_ * digest_.elevations[v];
  }
  [[nodiscard]] bool floats(Index v) const { return witness_.floats(v); }
  [[nodiscard]] bool is_released(Index e) const {
    return std::ranges::count(witness_.released, e) > 0;
  }

  void fault(Fault found) {
    if (std::isnan(found.severity)) found.severity = unbounded;
    std::vector<Fault>& faults = verdict.faults;
    faults.insert(
        std::ranges::upper_bound(faults, found.severity, std::greater{}, &Fault::severity), found);
    if (faults.size() > most_faults) faults.pop_back();
  }
  void flow_miss(ElementKind kind, Index element, double miss, const char* what) {
    raise_to(verdict.flow_residual, miss);
    if (!(miss <= flow_tolerance_))
      fault({kind, element, miss, "m³/s", miss / flow_tolerance_, what});
  }
  /// `doubt` is what the uncertainty of the flow makes of the pressure.
  void pressure_miss(ElementKind kind, Index element, double miss, double doubt, const char* what) {
    raise_to(verdict.pressure_residual, miss);
    const double allowed = pressure_tolerance_ + doubt;
    if (!(miss <= allowed)) fault({kind, element, miss, "Pa", miss / allowed, what});
  }

  /// Adds up the flows, and passes each plain resistance that meets its law: nearly every link.
  /// `rises` is empty, or what fittings add to each link's loss.
  void screen(const FreshLosses some, std::span<const double> rises) {
    const std::span<const LinkResult> results = solution_.links;
    const std::span<const Digest::Link> links = digest_.links;
    NodeState* const nodes = nodes_.get();
    const double tolerance = pressure_tolerance_;
    double worst = verdict.pressure_residual, largest_flow = largest_flow_;
    for (std::size_t i = 0; i < some.links.size(); ++i) {
      const Index e = some.links[i];
      const LinkResult result = results[e];
      NodeState &from = nodes[links[e].from], &to = nodes[links[e].to];
      from.surplus -= result.flow;
      to.surplus += result.flow;
      largest_flow = std::max(largest_flow, std::abs(result.flow));
      const double loss = some.losses[i];
      const double excess = from.potential - to.potential - loss - (rises.empty() ? 0 : rises[e]);
      const double misreport = std::abs(result.pressure_loss - loss);
      if (std::abs(excess) <= tolerance && misreport <= tolerance &&
          result.status == Status::open && links[e].component != nullptr) [[likely]] {
        worst = std::max(worst, std::max(std::abs(excess), misreport));
      } else {
        doubtful_.push_back({e, {loss, some.slopes[i]}, excess});
      }
    }
    verdict.pressure_residual = worst;
    largest_flow_ = largest_flow;
  }

  /// `excess` is the drop across the link beyond what its law needs.
  void link(Index e, Dual law, double excess) {
    const LinkResult& result = solution_.links[e];
    const double flow = result.flow;
    if (result.status == Status::open) {
      pressure_miss(ElementKind::link, e, std::abs(result.pressure_loss - law.value),
                    1e-6 * std::abs(law.value), "its loss is not that of its flow");
    }
    const LinkLimits limits(network_, e);
    if (!(flow >= limits.least && flow <= limits.most)) {
      flow_miss(ElementKind::link, e, std::abs(flow - std::clamp(flow, limits.least, limits.most)),
                "its flow is outside what its parts allow");
    }

    if (limits.least == limits.most) return;
    // A flow within tolerance of its bound is reported as on it, and a steep law feels that.
    const double flow_doubt =
        flow == limits.least ? flow_tolerance_ : flow_rounding * largest_flow_;
    const double doubt =
        std::min(std::abs(law.slope) * flow_doubt, 0.01 + 1e-6 * std::abs(law.value));
    if (result.status == Status::open && limits.regulates == Regulates::nothing) {
      return pressure_miss(ElementKind::link, e, std::abs(excess), doubt, "it misses its law");
    }
    valve(e, limits, excess, doubt);
  }

  void valve(Index e, const LinkLimits& limits, double excess, double doubt) {
    const Link& link = network_.links()[e];
    const double flow = solution_.links[e].flow;
    const bool regulates = limits.regulates != Regulates::nothing && !is_released(e);
    const bool by_pressure = regulates && limits.regulates != Regulates::flow;
    const double most =
        regulates && !by_pressure ? std::min(limits.most, limits.setting) : limits.most;
    flow_miss(ElementKind::link, e, flow - most, "its flow is above its setting");
    // How far the pressure is from the setting, on the side that needs no throttling.
    double room = unbounded;
    if (by_pressure && !floats(limits.watched(link))) {
      room = limits.setting - pressure(limits.watched(link));
      if (limits.regulates == Regulates::upstream_pressure) room = -room;
    }
    if (solution_.links[e].status == Status::open) {
      return pressure_miss(ElementKind::link, e, std::max(std::abs(excess), flow > 0 ? -room : 0),
                           doubt, "it is open, yet misses its law or its setting");
    }
    // A floating zone has no level to compare, and may be shut in only where nothing could feed it.
    if (floats(link.from))
      excess = floats(link.to) || flow > limits.least ? 0 : -unbounded;
    else if (floats(link.to))
      excess = unbounded;
    const double unused = flow < most ? std::min(excess, room) : 0;
    const double lacking = flow > limits.least ? std::max(-excess, -room) : 0;
    pressure_miss(ElementKind::link, e, std::max(unused, lacking), doubt,
                  "its state does not fit the pressures at its ends");
  }

  void static_end(Index e, Index v) {
    const Node& node = network_.nodes()[v];
    if (network_.links()[e].closed) return;
    const double outflow = solution_.nodes[v].demand;
    const double velocity = outflow / end_area(network_, e, v);
    const double excess =
        pressure(v) - network_.fluid().density * velocity * velocity / 2 - node.pressure;
    const bool dry = node.boundary == Boundary::free_discharge && outflow <= 0;
    if (dry) flow_miss(ElementKind::node, v, -outflow, "a free discharge draws in");
    if (dry && floats(v)) return;
    pressure_miss(ElementKind::node, v, dry ? excess : std::abs(excess), 0,
                  "it is not at its given static pressure");
  }

  const Network& network_;
  Digest digest_;
  const Witness& witness_;
  const Solution& solution_;
  double weight_;
  std::unique_ptr<NodeState[]> nodes_;
  std::vector<Doubtful> doubtful_;
  double largest_flow_ = 0, flow_tolerance_ = 0, pressure_tolerance_ = 0;
};

}  // namespace

Verdict verify(const Network& network, const Witness& witness, const Solution& solution) {
  Check check(network, witness, solution);
  check.links();
  check.outlets();
  check.continuity();
  check.boundaries();
  check.releases();
  return std::move(check.verdict);
}

}  // namespace zetaflow
