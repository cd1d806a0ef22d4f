#include "solver/prepare/law_batches.hpp"

#include <cmath>

#include "solver/prepare/kernel_call.hpp"

namespace zetaflow {

void LawBatches::reset(const Circuit& circuit, const Fluid& fluid, unsigned threads) {
  circuit_ = &circuit;
  fluid_ = fluid;
  threads_ = threads;
  batches_.resize(circuit.kernels.size());
  for (Batch& batch : batches_) {
    batch.instances.clear();
    batch.places.clear();
  }
}

void LawBatches::set_offsets(const Load& load) {
  for (Batch& batch : batches_) {
    const std::size_t size = batch.places.size();
    for (auto* column : {&batch.offsets, &batch.flows, &batch.losses, &batch.slopes}) {
      column->resize(size);
    }
    for (std::size_t i = 0; i < size; ++i) batch.offsets[i] = load.offsets[batch.places[i].edge];
  }
}

void LawBatches::call(Index kernel) {
  Batch& batch = batches_[kernel];
  if (batch.instances.empty()) return;
  call_kernel(circuit_->kernels[kernel], batch.instances, fluid_, batch.flows.data(),
              batch.losses.data(), batch.slopes.data(), threads_);
}

void LawBatches::evaluate(std::span<const double> branch_flows, std::span<BranchLoss> sums) {
  for (Index kernel = 0; kernel < batches_.size(); ++kernel) {
    Batch& batch = batches_[kernel];
    const std::size_t size = batch.places.size();
    for (std::size_t i = 0; i < size; ++i) {
      const Place place = batch.places[i];
      batch.flows[i] =
          std::copysign(1.0, place.weight) * branch_flows[place.branch] + batch.offsets[i];
    }
    call(kernel);
    for (std::size_t i = 0; i < size; ++i) {
      const Place place = batch.places[i];
      const double loss = place.weight * batch.losses[i];
      const double slope = std::abs(place.weight) * batch.slopes[i];
      BranchLoss& sum = sums[place.branch];
      sum = {sum.loss + loss, sum.slope + slope, sum.gross + std::abs(loss),
             sum.stiffness + slope * std::abs(batch.flows[i])};
    }
  }
}

void LawBatches::evaluate_chords(std::span<BranchLoss> sums) {
  for (Index kernel = 0; kernel < batches_.size(); ++kernel) {
    Batch& batch = batches_[kernel];
    const std::size_t size = batch.places.size();
    for (std::size_t i = 0; i < size; ++i)
      batch.flows[i] = circuit_->typical_flows[batch.places[i].edge];
    call(kernel);
    for (std::size_t i = 0; i < size; ++i) {
      const Place place = batch.places[i];
      const double over_flow = 1 / batch.flows[i];
      const double chord = std::max(batch.losses[i], least_guessed_loss) * over_flow;
      BranchLoss& sum = sums[place.branch];
      sum.loss += place.weight * chord * batch.offsets[i];
      sum.slope += std::abs(place.weight) * chord;
      sum.stiffness += std::abs(place.weight) * batch.losses[i] * over_flow * over_flow;
    }
  }
}

void LawBatches::add_losses_to(std::span<double> edges) const {
  for (const Batch& batch : batches_) {
    for (std::size_t i = 0; i < batch.places.size(); ++i) {
      edges[batch.places[i].edge] += std::abs(batch.places[i].weight) * batch.losses[i];
    }
  }
}

void LawBatches::add_slopes_to(std::span<double> edges) const {
  for (const Batch& batch : batches_) {
    for (std::size_t i = 0; i < batch.places.size(); ++i) {
      edges[batch.places[i].edge] += std::abs(batch.places[i].weight) * batch.slopes[i];
    }
  }
}

}  // namespace zetaflow
