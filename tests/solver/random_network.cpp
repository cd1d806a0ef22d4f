#include "tests/solver/random_network.hpp"

#include <numeric>
#include <random>

#include "tests/solver/workshop.hpp"

namespace zetaflow::workshop {
namespace {

/// The standard's distributions differ between libraries; its engines do not.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }
  double spread(double low, double high) { return low * std::pow(high / low, between(0, 1)); }
  Index below(std::size_t count) { return static_cast<Index>(engine_() % count); }
  bool chance(double share) { return between(0, 1) < share; }
  std::vector<Index> order(std::size_t count) {
    std::vector<Index> positions(count);
    std::iota(positions.begin(), positions.end(), 0);
    for (std::size_t i = count; i > 1; --i) std::swap(positions[i - 1], positions[below(i)]);
    return positions;
  }

 private:
  std::mt19937_64 engine_;
};

using Pair = std::pair<Index, Index>;

/// A spanning tree first, then the links that close loops.
std::vector<Pair> draw_graph(Dice& dice, Index nodes) {
  std::vector<Pair> pairs;
  for (Index v = 1; v < nodes; ++v) pairs.emplace_back(v - 1 - dice.below(std::min(v, 5U)), v);
  for (Index extra = 1 + dice.below(nodes * 2 / 3); extra > 0; --extra) {
    const Index a = dice.below(nodes);
    pairs.emplace_back(a, (a + 1 + dice.below(std::min(nodes - 1, 8U))) % nodes);
  }
  return pairs;
}

MinorLoss draw_fitting(Dice& dice, double d) {
  const double hole = d * std::sqrt(dice.between(0.1, 0.7) / 7);
  switch (dice.below(6)) {
    case 0:
      return law("idelchik.angled_entrance", {{"diameter", d}, {"angle", dice.between(0.4, 1.5)}});
    case 1:
      return law("idelchik.rounded_grid",
                 {{"diameter", d}, {"hole_diameter", hole}, {"holes", 7}, {"radius", hole / 9}});
    case 2:
      return law("idelchik.rounded_orifice",
                 {{"diameter", d}, {"orifice_diameter", hole * 2.6}, {"radius", d / 50}});
    case 3:
      return law("rennels.bevelled_grid", {{"diameter", d},
                                           {"hole_diameter", hole},
                                           {"holes", 7},
                                           {"thickness", hole / 2},
                                           {"bevel_angle", 0.7}});
    case 4:
      return law("miller.thick_grid",
                 {{"diameter", d}, {"hole_diameter", hole}, {"holes", 7}, {"thickness", hole}});
    default:
      return law("loss", {{"diameter", d}, {"k", dice.spread(0.1, 30)}});
  }
}

MinorLoss draw_pipe(Dice& dice, double d, double length) {
  if (dice.chance(0.2)) {
    return law("pipe", {{"diameter", d}, {"length", length}, {"hazen_williams", 120}});
  }
  return law("pipe", {{"diameter", d}, {"length", length}, {"roughness", dice.spread(1e-6, 1e-3)}});
}

/// A pump whose curve, of any form, passes through this duty.
MinorLoss draw_pump(Dice& dice, double flow, double head, const Fluid& fluid) {
  const double top = head * dice.between(1.05, 1.6);
  switch (dice.below(5)) {
    case 0:
      return pump({flow, head});
    case 1:
      return pump({0, top, flow, head, 1.6 * flow, head / 3}, "power_law");
    case 2:
      return law("pump", {{"power", fluid.specific_weight() * head * flow}});
    default:
      return pump({0, top, flow / 2, (3 * top + head) / 4, flow, head, 1.5 * flow, head / 2},
                  dice.chance(0.5) ? "linear" : "monotone");
  }
}

class Backwards {
 public:
  Backwards(unsigned seed, bool with_controls)
      : dice_(seed), known_{Network(liquid), {}, {}, {}}, with_controls_(with_controls) {}

  KnownNetwork build() {
    Fluid fluid = liquid;
    if (dice_.chance(0.25)) fluid.viscosity = dice_.spread(2e-3, 0.5);
    known_.network.set_fluid(fluid);
    const Index count = 4 + dice_.below(57);
    for (Index v = 0; v < count; ++v) {
      const double head = dice_.between(40, 100), elevation = dice_.between(0, 30);
      const bool given = v == 0 || dice_.chance(0.05);
      known_.heads.push_back(head);
      known_.network.add_node({"n" + std::to_string(v), elevation, 0,
                               given ? Boundary::total_pressure : Boundary::none,
                               given ? 1e4 * (head - elevation) : 0});
    }
    pairs_ = draw_graph(dice_, count);
    holder_.assign(count, count);
    conducts_.assign(pairs_.size(), true);
    std::vector<double> demands(count);
    for (Index e = 0; e < pairs_.size(); ++e) {
      add_link(e);
      demands[known_.network.links()[e].from] -= known_.flows[e];
      demands[known_.network.links()[e].to] += known_.flows[e];
    }
    for (Index v = 0; v < count; ++v) {
      if (!is_given(v)) known_.network.set_demand(v, demands[v]);
    }
    return std::move(known_);
  }

 private:
  [[nodiscard]] bool is_given(Index v) const {
    return known_.network.nodes()[v].boundary != Boundary::none;
  }

  /// Whether a change of demand anywhere could reach a given head; else some head is not unique.
  [[nodiscard]] bool is_determined() const {
    const auto count = static_cast<Index>(holder_.size());
    std::vector<bool> tied(count + 1);
    for (Index round = 0; round < count; ++round) {
      const std::vector<bool> before = tied;
      for (Index v = 0; v < count; ++v) tied[v] = tied[v] || is_given(v) || tied[holder_[v]];
      for (Index e = 0; e < pairs_.size(); ++e) {
        const auto [a, b] = pairs_[e];
        if (conducts_[e] && tied[b] && holder_[a] == count) tied[a] = true;
        if (conducts_[e] && tied[a] && holder_[b] == count) tied[b] = true;
      }
      if (tied == before) break;
    }
    return std::ranges::count(tied, true) == count;
  }

  /// Tries to take a link out of the conducting ones, holding `held` by way of `other` if given.
  bool may_regulate(Index e, std::optional<Pair> held = {}) {
    const auto none = static_cast<Index>(holder_.size());
    if (held && (is_given(held->first) || holder_[held->first] != none)) return false;
    conducts_[e] = false;
    if (held) holder_[held->first] = held->second;
    if (is_determined()) return true;
    conducts_[e] = true;
    if (held) holder_[held->first] = none;
    return false;
  }

  void add(Index from, Index to, const std::vector<Part>& parts, double flow, Status status) {
    known_.network.add_link({"l" + std::to_string(known_.flows.size()), from, to}, parts);
    known_.flows.push_back(flow);
    known_.states.push_back(status);
  }

  void add_link(Index e) {
    auto [high, low] = pairs_[e];
    if (known_.heads[high] < known_.heads[low]) std::swap(high, low);
    const Fluid& fluid = known_.network.fluid();
    const double d = dice_.spread(0.025, 0.5), fall = known_.heads[high] - known_.heads[low];
    double flow = dice_.spread(0.05, 3) * std::numbers::pi / 4 * d * d;
    const Index kind = with_controls_ ? dice_.below(16) : 99;
    if (kind == 0)
      return add(low, high, {{draw_pump(dice_, flow, fall, fluid)}}, flow, Status::open);
    const MinorLoss check = law("check_valve", {{"diameter", d}, {"k", 2}});
    if (kind == 1 && may_regulate(e)) return add(low, high, {{check}}, 0, Status::closed);

    const bool against = kind > 5 && dice_.chance(0.3);
    const double sign = against ? -1 : 1;
    const MinorLoss fitting = kind <= 5 ? check : draw_fitting(dice_, d);
    while (std::abs(fitting.loss(sign * flow, fluid).value) > 0.8e4 * fall) flow *= 0.7;
    const auto regulate = [&](const char* type, double setting) {
      add(high, low, {{law(type, {{"diameter", d}, {"k", 2}, {"setting", setting}})}}, flow,
          Status::active);
    };
    const auto pressure = [&](Index v) {
      return 1e4 * (known_.heads[v] - known_.network.nodes()[v].elevation);
    };
    if (kind == 2 && may_regulate(e)) return regulate("flow_control_valve", flow);
    if (kind == 3 && may_regulate(e, Pair(low, high)))
      return regulate("pressure_reducing_valve", pressure(low));
    if (kind == 4 && may_regulate(e, Pair(high, low)))
      return regulate("pressure_sustaining_valve", pressure(high));

    const MinorLoss metre = draw_pipe(dice_, d, 1);
    const double length = (1e4 * fall - std::abs(fitting.loss(sign * flow, fluid).value)) /
                          metre.loss(flow, fluid).value;
    add(against ? low : high, against ? high : low,
        {{fitting}, {MinorLoss(metre.arguments().set("length", length))}}, sign * flow,
        Status::open);
  }

  Dice dice_;
  KnownNetwork known_;
  bool with_controls_;
  std::vector<Pair> pairs_;
  std::vector<Index> holder_;  ///< By held node: the other end of its valve.
  std::vector<bool> conducts_;
};

MinorLoss draw_control(Dice& dice, double d) {
  const auto valve = [&](const char* type, const char* name, double value) {
    return law(type, {{"diameter", d}, {"k", dice.spread(0.2, 20)}, {name, value}});
  };
  switch (dice.below(6)) {
    case 0:
      return draw_pump(dice, dice.spread(2e-3, 0.1), dice.between(5, 60), liquid);
    case 1:
      return valve("check_valve", "cracking_pressure", dice.chance(0.5) ? 0 : 2e4);
    case 2:
      return valve("flow_control_valve", "setting", dice.spread(1e-3, 0.1));
    case 3:
      return valve("pressure_sustaining_valve", "setting", dice.between(1e5, 8e5));
    default:
      return valve("pressure_reducing_valve", "setting", dice.between(1e5, 8e5));
  }
}

}  // namespace

KnownNetwork build_backwards(unsigned seed, bool with_controls) {
  return Backwards(seed, with_controls).build();
}

Network draw_at_random(unsigned seed) {
  Dice dice(seed);
  Network network(liquid);
  const Index count = 3 + dice.below(dice.chance(0.5) ? 8 : 50);
  const double control_share = dice.between(0.05, 0.6), demand_share = dice.between(0, 0.7);
  for (Index v = 0; v < count; ++v) {
    Node node{"n" + std::to_string(v), dice.between(0, 30)};
    if (v == 0 || dice.chance(0.12)) {
      node.boundary = Boundary::total_pressure;
      node.pressure = dice.between(0, 9e5);
    } else if (dice.chance(demand_share)) {
      node.demand = dice.spread(1e-4, 0.02) * (dice.chance(0.05) ? -1 : 1);
    }
    network.add_node(node);
    if (node.boundary != Boundary::none || !dice.chance(0.2)) continue;
    network.add_outlet({v, dice.spread(1e-4, 0.02), 2e5, dice.chance(0.8) ? 0.5 : 1.5,
                        dice.chance(0.5) ? 0 : 5e4, dice.chance(0.5)});
  }
  for (auto [from, to] : draw_graph(dice, count)) {
    if (dice.chance(0.15)) std::swap(from, to);
    const double d = dice.spread(0.025, 0.5);
    const MinorLoss part = dice.chance(control_share) ? draw_control(dice, d)
                           : dice.chance(0.3)         ? draw_fitting(dice, d)
                                                      : draw_pipe(dice, d, dice.spread(1, 2000));
    std::vector<Part> parts{{part}};
    // A constant power has no flow at which it stops pushing, so it needs a loss in its way.
    if (part.parameter("power") > 0) parts.push_back({draw_pipe(dice, d, 20)});
    network.add_link({"l" + std::to_string(network.links().size()), from, to, dice.chance(0.03)},
                     parts);
  }
  return network;
}

Network shuffled(const Network& network, unsigned seed) {
  Dice dice(seed);
  Network other(network.fluid());
  std::vector<Index> moved(network.nodes().size());
  for (const Index v : dice.order(moved.size())) moved[v] = other.add_node(network.nodes()[v]);
  for (const Index e : dice.order(network.links().size())) {
    Link link = network.links()[e];
    const bool symmetric = std::ranges::all_of(network.parts(e), [](const Part& part) {
      return part.law.component().id == "pipe" || part.law.component().id == "loss";
    });
    link.from = moved[link.from];
    link.to = moved[link.to];
    if (symmetric && dice.chance(0.5)) std::swap(link.from, link.to);
    other.add_link(link, network.parts(e));
  }
  for (Outlet outlet : network.outlets()) {
    outlet.node = moved[outlet.node];
    other.add_outlet(outlet);
  }
  return other;
}

}  // namespace zetaflow::workshop
