#include "solver/newton/valve_law.hpp"

namespace zetaflow {

std::vector<Valve> valves_of(const Circuit& circuit, const Reduction& reduction) {
  std::vector<Valve> valves(circuit.controls.size());
  for (Index c = 0; c < valves.size(); ++c) {
    const Control& control = circuit.controls[c];
    Valve& valve = valves[c];
    valve.ends = reduction.core().branches[c];
    valve.least = control.least;
    valve.most = control.most;

    valve.passive = control.passive;
    valve.is_outlet = control.edge >= circuit.link_count;
    if (control.regulates == Regulates::flow) {
      valve.most = std::clamp(control.setting, control.least, control.most);
    } else if (control.regulates != Regulates::nothing && control.least < control.most) {
      const bool reduces = control.regulates == Regulates::downstream_pressure;
      valve.watched = reduces ? valve.ends.to : valve.ends.from;
      valve.target = circuit.level(reduction.core().vertices[valve.watched], control.setting);
    }
  }
  return valves;
}

Mode mode_called_for(const Core& core, const Iterate& state, const Zones& zones, Index position,
                     double law_loss, Slack slack) {
  const Valve& valve = state.valves[position];
  if (valve.least == valve.most) return Mode::at_least;
  const Index zone = zones.of(valve.ends.from);
  const bool comparable = zone == zones.of(valve.ends.to);
  if (comparable && zone != no_index && std::abs(zones.all()[zone].surplus) > slack.flow) {
    return valve.mode;
  }
  const double flow = state.flows[position];
  const double drive = state.drop(valve.ends) - law_loss;
  const bool watches = valve.regulates() && zones.of(valve.watched) == no_index;
  const double room = watches ? valve.room(state.potentials) : unbounded;
  const bool can_hold = watches && !core.fixed[valve.watched] && flow > valve.least + slack.flow;

  if (valve.mode == Mode::at_least) {
    const bool opens = comparable && drive > slack.pressure && room > slack.pressure;
    return opens ? opening_mode(core, valve, drive, room) : valve.mode;
  }
  if (flow < valve.least - slack.flow) return Mode::at_least;
  if (flow > valve.most + slack.flow) return Mode::at_most;
  if (valve.mode != Mode::holding && room < -slack.pressure) {
    return can_hold ? Mode::holding : Mode::at_least;
  }
  const bool judged =
      valve.mode == Mode::holding ? zones.of(valve.far_end()) == no_index : comparable;
  return judged && drive < -slack.pressure ? Mode::open : valve.mode;
}

double flow_for_drop(const BranchLaws& laws, const Valve& valve, Index position, double drop) {
  const double start = std::max(valve.least, 0.0);
  double low = 1e-12, high = 1;
  const double range = std::min(laws.scales()[position].flow, valve.most - start);
  const auto exceeds = [&](double share) {
    return laws.control_loss(position, start + share * range).value > drop;
  };
  if (!exceeds(high)) return start + range;
  // Bisection of the logarithm, to about 3 %.
  for (int step = 0; step < 10; ++step) {
    const double middle = std::sqrt(low * high);
    (exceeds(middle) ? high : low) = middle;
  }
  return start + high * range;
}

bool dips_below(const BranchLaws& laws, const Valve& valve, Index position, double drop) {
  if (!(laws.control_loss(position, valve.least).slope <= 0)) return false;
  constexpr int samples = 64;
  for (int i = 1; i <= samples; ++i) {
    const double flow = valve.least + laws.scales()[position].flow * i / samples;
    if (laws.control_loss(position, flow).value < drop) return true;
  }
  return false;
}

}  // namespace zetaflow
