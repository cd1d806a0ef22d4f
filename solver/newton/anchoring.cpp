#include "solver/newton/anchoring.hpp"

namespace zetaflow {
namespace {

/// Later than any real stop, yet found.
constexpr double last_resort = 1e300;

/// One valve as seen from a zone at one of its ends.
struct Edge {
  Index position;
  const Valve& valve;
  Index inside;
  double drive;  ///< The drop across it, less what its law needs at its flow.
  double room;

  [[nodiscard]] bool enters() const { return inside == valve.ends.to; }
};

/// Of stops at one distance, as between valves that all sit at their bounds, the first stays.
void offer(Stop& stop, Pivot pivot, double distance) {
  if (distance < stop.distance) stop = {pivot, distance};
}

/// A shut valve opens once it has both drive and room. The zone's move adds to the drive, and to
/// the room if the valve watches this end.
void offer_shut(const Core& core, const Edge& edge, Slack slack, Stops& stops) {
  const bool room_grows = edge.valve.watched == edge.inside;
  if (!room_grows && edge.room <= slack.pressure) return;
  const double distance = room_grows ? std::max(-edge.drive, -edge.room) : -edge.drive;
  const Mode mode = room_grows ? opening_mode(core, edge.valve, edge.drive, edge.room) : Mode::open;
  offer(edge.enters() ? stops.falling : stops.rising, {edge.position, mode}, distance);
}

void offer_limited(const Edge& edge, Stops& stops) {
  offer(edge.enters() ? stops.rising : stops.falling, {edge.position, Mode::open}, edge.drive);
}

/// If the held vertex is in the zone too, the valve only passes flow round a loop, and more
/// throttling ends with it shut.
void offer_holding(const Edge& edge, bool in_loop, Stops& stops) {
  offer_limited(edge, stops);
  if (!in_loop) return;
  offer(edge.enters() ? stops.falling : stops.rising, {edge.position, Mode::at_least}, last_resort);
}

}  // namespace

Mode opening_mode(const Core& core, const Valve& valve, double drive, double room) {
  return room < drive && !core.fixed[valve.watched] ? Mode::holding : Mode::open;
}

std::vector<bool> fed_through_others(const Iterate& state, const Zones& zones,
                                     std::span<const Index> falling) {
  const auto count = static_cast<Index>(zones.all().size());
  if (falling.empty()) return std::vector<bool>(count);
  std::vector<bool> falls(count);
  for (const Index zone : falling) falls[zone] = true;
  std::vector<Arc> arcs;
  std::vector<Index> starts;
  for (const Valve& valve : state.valves) {
    const Index from = zones.of(valve.ends.from), to = zones.of(valve.ends.to);
    if (valve.mode != Mode::at_least || valve.least == valve.most || from == to ||
        from == no_index || to == no_index)
      continue;
    arcs.emplace_back(from, to);
    if (falls[from]) starts.push_back(to);
  }
  std::vector<bool> fed = reachable(count, arcs, starts);
  if (std::ranges::all_of(falling, [&](Index zone) { return fed[zone]; })) fed.assign(count, false);
  return fed;
}

std::vector<Stops> find_stops(const Core& core, const Iterate& state, const Zones& zones,
                              std::span<const BranchLoss> laws, Slack slack) {
  std::vector<Stops> stops(zones.all().size());
  for (Index c = 0; c < state.valves.size(); ++c) {
    const Valve& valve = state.valves[c];
    if (valve.mode == Mode::open || valve.least == valve.most) continue;
    const Index ring = valve.mode == Mode::holding ? zones.of(valve.watched) : no_index;
    if (ring != no_index && zones.moving_with(zones.all()[ring].pin) == no_index) {
      // Valves that hold each other's far ends leave nothing free to move, so one must let go.
      const Edge edge{c, valve, valve.far_end(), state.drop(valve.ends) - laws[c].loss, 0};
      offer_holding(edge, std::abs(zones.all()[ring].surplus) > slack.flow, stops[ring]);
    }
    for (const Index inside : {valve.ends.from, valve.ends.to}) {
      const Index zone = zones.moving_with(inside);
      if (zone == no_index) continue;
      const Index other = zones.moving_with(valve.ends.from ^ valve.ends.to ^ inside);
      const bool balanced = std::abs(zones.all()[zone].surplus) <= slack.flow;
      const Edge edge{c, valve, inside, state.drop(valve.ends) - laws[c].loss,
                      valve.room(state.potentials)};
      if (valve.mode == Mode::holding) {
        offer_holding(edge, zones.of(valve.watched) == zone && !balanced, stops[zone]);
      } else if (other == zone || (balanced && other != no_index)) {
        continue;
      } else if (valve.mode == Mode::at_most) {
        offer_limited(edge, stops[zone]);
      } else {
        offer_shut(core, edge, slack, stops[zone]);
      }
    }
  }
  return stops;
}

}  // namespace zetaflow
