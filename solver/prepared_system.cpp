#include "solver/prepared_system.hpp"

#include <chrono>
#include <utility>

#include "solver/results/explain.hpp"
#include "solver/results/report_state.hpp"
#include "solver/results/verify.hpp"
#include "solver/share_out.hpp"

namespace zetaflow {
namespace {

using Clock = std::chrono::steady_clock;

double milliseconds(Clock::duration duration) {
  return std::chrono::duration<double, std::milli>(duration).count();
}

bool can_start_from(const Solution& start, const Network& network) {
  return start.converged && start.nodes.size() == network.nodes().size() &&
         start.links.size() == network.links().size() &&
         start.outlet_flows.size() == network.outlets().size();
}

}  // namespace

PreparedSystem::PreparedSystem(const Network& solved, SolveOptions options, bool reduce)
    : network(solved),
      circuit(solved),
      laws(solved, circuit, reduction, load, options.threads),
      newton(circuit, reduction, laws, load),
      options_(std::move(options)),
      reduce_(reduce) {}

/// Follows the changes of single links. False if all the laws have to be read again.
bool PreparedSystem::renew_laws(const Revisions& before) {
  const auto changes = before.steps_to(network);
  if (!changes) return false;
  for (const Revisions::LawChange& change : *changes) {
    if (!circuit.reread_link(change.link)) return false;
    laws.renew(change.link);
  }
  return true;
}

void PreparedSystem::prepare_layout(bool reduce) {
  circuit.read_layout();
  circuit.read_boundaries();
  reduction.build(circuit, reduce);
  // The laws and the matrix need nothing of each other.
  const unsigned shares = std::min(2U, shares_for(circuit.edge_count(), options_.threads));
  share_out(shares, [&](unsigned share) {
    if (share == 0) {
      laws.build();
      reduction.fold(circuit.demands, load);
      laws.follow_changes(true);
    }
    if (share == shares - 1) newton.prepare();
  });
}

void PreparedSystem::prepare(bool reduce) {
  const Revisions now = Revisions::of(network);
  // Forgotten first, so that a plugin's failure half way leaves nothing marked as done.
  const Revisions before = std::exchange(prepared_, {});
  if (std::exchange(prepared_reduced_, reduce) != reduce || now.layout != before.layout) {
    prepare_layout(reduce);
  } else {
    if (!renew_laws(before)) {
      circuit.read_laws();
      laws.build();
    }
    const bool new_load = circuit.read_boundaries();
    if (new_load) reduction.fold(circuit.demands, load);
    laws.follow_changes(new_load);
  }
  prepared_ = now;
}

void PreparedSystem::guess_from(const Solution& start, Iterate& state) const {
  const Core& core = reduction.core();
  const double weight = network.fluid().specific_weight();
  for (Index v = 0; v < core.vertex_count(); ++v) {
    if (core.fixed[v]) continue;
    const double head = start.nodes[core.vertices[v]].head;
    if (std::isfinite(head)) state.potentials[v] = weight * head;
  }
  for (Index b = 0; b < core.branch_count(); ++b) {
    const Step& first = reduction.steps_of(b).front();
    const Index outlet = first.edge - circuit.link_count;
    const double flow = first.edge < circuit.link_count      ? start.links[first.edge].flow
                        : outlet < start.outlet_flows.size() ? start.outlet_flows[outlet]
                                                             : start.nodes[first.start].demand;
    state.flows[b] = std::isfinite(flow) ? first.sign() * flow : 0;
    if (b >= state.valves.size()) continue;
    Valve& valve = state.valves[b];
    const bool active =
        first.edge < circuit.link_count && start.links[first.edge].status == Status::active;
    valve.mode = active                ? (valve.regulates() ? Mode::holding : Mode::at_most)
                 : flow <= valve.least ? Mode::at_least
                 : flow >= valve.most  ? Mode::at_most
                                       : Mode::open;
  }
}

void PreparedSystem::conclude(bool at_rest, Solution& solution) {
  solution.iterations += newton.iterations();
  report_state(*this, witness_, solution);
  const Verdict verdict = verify(network, witness_, solution);
  solution.flow_residual = verdict.flow_residual;
  solution.pressure_residual = verdict.pressure_residual;
  solution.diagnostics.clear();
  if (at_rest) explain_zones(*this, witness_, solution);
  const bool named_cause =
      std::ranges::count(solution.diagnostics, Severity::error, &Diagnostic::severity) > 0;
  solution.converged = at_rest && !named_cause && verdict.faults.empty();
  if (solution.converged) {
    explain_regulators(*this, witness_, solution);
  } else if (!named_cause) {
    explain_failure(*this, verdict, solution);
  }
}

Solution PreparedSystem::solve(const Solution* start) {
  const Clock::time_point began = Clock::now();
  prepare(reduce_);
  const Clock::time_point prepared = Clock::now();
  Solution solution;
  if (start != nullptr && can_start_from(*start, network)) {
    conclude(newton.run_warm([&](Iterate& state) { guess_from(*start, state); }, options_.progress),
             solution);
  }
  // A start may only save time. It is dropped where it leads to no solution, and where regulators
  // gave up, since which of several do so depends on the way there.
  if (!solution.converged || !witness_.released.empty()) {
    conclude(newton.run_cold(Newton::Pace::quick, options_.progress), solution);
  }
  // A chain holds its flows as differences, which hides one that is 1e-15 of its neighbour's.
  if (!solution.converged && solution.diagnostics.front().code == "not_converged") {
    prepare(false);
    conclude(newton.run_cold(Newton::Pace::sure, options_.progress), solution);
  }
  solution.prepare_ms = milliseconds(prepared - began);
  solution.solve_ms = milliseconds(Clock::now() - prepared);
  return solution;
}

}  // namespace zetaflow
