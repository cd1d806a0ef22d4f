#include "solver/prepare/law_batches.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "solver/prepare/kernel_call.hpp"
#include "solver/share_out.hpp"

namespace zetaflow {
void LawBatches::reset(std::size_t expected_edges) {
  expected_edges_ = expected_edges;
  batches_.clear();
  latest_ = nullptr;
}

LawBatches::Batch& LawBatches::batch_of(const Kernel& kernel) {
  auto batch = std::ranges::find(batches_, kernel, &Batch::kernel);
  if (batch == batches_.end()) {
    batch = batches_.insert(batch, {kernel});
    // As a rule the first plugin is the pipe.
    if (batches_.size() == 1) batch->entries.reserve(expected_edges_);
  }
  return *(latest_ = &*batch);
}

void LawBatches::add_terms(Index edge, Membership member) {
  std::size_t count = 0, first_batch = no_index, first_entry = 0;
  context_.circuit.each_term(edge, [&](const Term& term) {
    Batch& batch = batch_of(term.kernel);
    if (const auto position = static_cast<std::size_t>(&batch - batches_.data());
        position < first_batch) {
      first_batch = position;
      first_entry = batch.entries.size();
    }
    batch.entries.push_back({term.instance, edge, member.branch,
                             member.sign * static_cast<float>(term.count), Place::later});
    ++count;
  });
  if (count > 0)
    batches_[first_batch].entries[first_entry].place = count == 1 ? Place::alone : Place::first;
}

void LawBatches::renew(Index edge) {
  for (Batch& batch : batches_) {
    auto entry = std::ranges::lower_bound(batch.entries, edge, {}, &Entry::edge);
    context_.circuit.each_term(edge, [&](const Term& term) {
      if (term.kernel != batch.kernel) return;
      entry->instance = term.instance;
      entry->weight = std::copysign(static_cast<float>(term.count), entry->weight);
      ++entry;
    });
  }
  context_.tangents[edge].flow = unknown;
}

template <class Wanted, class FlowOf, class Take>
void LawBatches::run(Wanted wanted, FlowOf flow_of, Take take) const {
  // As many as stay in the nearest cache while they are gathered, evaluated and added up.
  constexpr std::size_t block = 256;
  std::array<const Entry*, block> chosen;
  std::array<const void*, block> instances;
  std::array<double, block> flows, losses, slopes;
  for (const Batch& batch : batches_) {
    for (std::span<const Entry> left = batch.entries; !left.empty();) {
      const std::span<const Entry> some = left.first(std::min(block, left.size()));
      left = left.subspan(some.size());
      std::size_t count = 0;
      // Without a jump, since no processor could foresee which are wanted.
      for (const Entry& entry : some) {
        chosen[count] = &entry;
        count += wanted(entry);
      }
      for (std::size_t i = 0; i < count; ++i) {
        instances[i] = chosen[i]->instance;
        flows[i] = flow_of(*chosen[i]);
        __builtin_prefetch(instances[i]);
      }
      call_kernel(batch.kernel, {instances.data(), count}, context_.fluid, flows.data(),
                  losses.data(), slopes.data());
      for (std::size_t i = 0; i < count; ++i)
        take(*chosen[i], flows[i], Dual(losses[i], slopes[i]));
    }
  }
}

/// Each thread takes whole branches, so a sum has the same order on any number of them.
template <class FlowOf, class Take>
void LawBatches::run_branches(std::span<const std::uint8_t> wanted, FlowOf flow_of,
                              Take take) const {
  const unsigned shares = shares_for(expected_edges_, context_.threads);
  if (shares == 1)
    return run([=](const Entry& entry) { return wanted[entry.branch]; }, flow_of, take);
  share_out(shares, [&](unsigned share) {
    const std::size_t first = wanted.size() * share / shares;
    const std::size_t count = wanted.size() * (share + 1) / shares - first;
    run([=](const Entry& entry) { return entry.branch - first < count && wanted[entry.branch]; },
        flow_of, take);
  });
}

void LawBatches::note(Tangent& tangent, const Entry& entry, double flow, Dual law) {
  const double count = std::abs(double{entry.weight});
  if (entry.place == Place::later) [[unlikely]] {
    tangent = {flow, tangent.loss + count * law.value, tangent.slope + count * law.slope};
  } else {
    tangent = {flow, count * law.value, count * law.slope};
  }
}

void LawBatches::evaluate(std::span<const std::uint8_t> wanted,
                          std::span<const double> branch_flows) {
  const std::span<const double> offsets = context_.load.offsets;
  const std::span<Tangent> tangents = context_.tangents;
  const std::span<BranchLoss> sums = context_.sums;
  run_branches(
      wanted,
      [=](const Entry& entry) {
        return std::copysign(1.0, entry.weight) * branch_flows[entry.branch] + offsets[entry.edge];
      },
      [=](const Entry entry, double flow, Dual law) {
        note(tangents[entry.edge], entry, flow, law);
        const double loss = entry.weight * law.value;
        const double slope = std::abs(double{entry.weight}) * law.slope;
        BranchLoss& sum = sums[entry.branch];
        sum = {sum.loss + loss, sum.slope + slope, sum.gross + std::abs(loss),
               sum.stiffness + slope * std::abs(flow)};
      });
}

void LawBatches::evaluate_chords(std::span<const std::uint8_t> wanted) {
  const std::span<const double> offsets = context_.load.offsets;
  const std::span<const double> typical_flows = context_.circuit.typical_flows;
  const std::span<BranchLoss> sums = context_.sums;
  run_branches(
      wanted, [=](const Entry& entry) { return typical_flows[entry.edge]; },
      [=](const Entry entry, double flow, Dual law) {
        const double over_flow = 1 / flow;
        const double chord = std::max(law.value, least_guessed_loss) * over_flow;
        BranchLoss& sum = sums[entry.branch];
        sum.loss += entry.weight * chord * offsets[entry.edge];
        sum.slope += std::abs(entry.weight) * chord;
        sum.stiffness += std::abs(entry.weight) * law.value * over_flow * over_flow;
      });
}

void LawBatches::follow_load() {
  const std::span<const double> offsets = context_.load.offsets;
  const std::span<Tangent> tangents = context_.tangents;
  run(
      [=](const Entry& entry) {
        return tangents[entry.edge].flow != offsets[entry.edge] || entry.place != Place::alone;
      },
      [=](const Entry& entry) { return offsets[entry.edge]; },
      [=](const Entry& entry, double flow, Dual law) {
        note(tangents[entry.edge], entry, flow, law);
      });
}

}  // namespace zetaflow
