#include "solver/results/fresh_losses.hpp"

#include <algorithm>
#include <array>

#include "solver/prepare/kernel_call.hpp"
#include "solver/share_out.hpp"

namespace zetaflow {
namespace {

/// Parts of one component that wait to be evaluated together.
class Queue {
 public:
  explicit Queue(const Component& component) : kernel_{component.two_port->evaluate, &component} {}

  [[nodiscard]] const Component* component() const { return kernel_.component; }

  void add(const Part& part, double flow, Dual& sum, const Fluid& fluid) {
    instances_[size_] = part.law.instance();
    flows_[size_] = flow;
    counts_[size_] = part.count;
    sums_[size_] = &sum;
    if (++size_ == capacity) flush(fluid);
  }

  void flush(const Fluid& fluid) {
    if (size_ == 0) return;
    std::array<double, capacity> losses, slopes;
    call_kernel(kernel_, {instances_.data(), size_}, fluid, flows_.data(), losses.data(),
                slopes.data());
    for (std::size_t i = 0; i < size_; ++i) {
      *sums_[i] += Dual(counts_[i] * losses[i], counts_[i] * slopes[i]);
    }
    size_ = 0;
  }

 private:
  static constexpr std::size_t capacity = 128;

  Kernel kernel_;
  std::size_t size_ = 0;
  std::array<const void*, capacity> instances_;
  std::array<double, capacity> flows_, counts_;
  std::array<Dual*, capacity> sums_;
};

void evaluate_links(const Network& network, const Solution& solution, Index first, Index last,
                    std::vector<Dual>& losses) {
  std::vector<Queue> queues;
  for (Index link = first; link < last; ++link) {
    if (network.links()[link].closed) continue;
    for (const Part& part : network.parts(link)) {
      auto queue = std::ranges::find(queues, &part.law.component(), &Queue::component);
      if (queue == queues.end()) queue = queues.emplace(queue, part.law.component());
      queue->add(part, solution.links[link].flow, losses[link], network.fluid());
    }
  }
  for (Queue& queue : queues) queue.flush(network.fluid());
}

}  // namespace

std::vector<Dual> fresh_losses(const Network& network, const Solution& solution, unsigned threads) {
  // Blocks of a fixed size keep the order of each link's sum the same on any number of threads.
  constexpr Index block = 1U << 15;
  const auto count = static_cast<Index>(network.links().size());
  std::vector<Dual> losses(count);
  const unsigned shares = std::clamp(count / block, 1U, threads);
  share_out(shares, [&](unsigned share) {
    for (Index first = share * block; first < count; first += shares * block) {
      evaluate_links(network, solution, first, std::min(first + block, count), losses);
    }
  });
  return losses;
}

std::vector<double> inflows_of(const Network& network, const Solution& solution,
                               const Fitting& fitting) {
  std::vector<double> inflows;
  inflows.reserve(fitting.links.size());
  for (const Index link : fitting.links) {
    const double flow = solution.links[link].flow;
    inflows.push_back(network.links()[link].to == fitting.node ? flow : -flow);
  }
  return inflows;
}

std::vector<double> port_rises(const Network& network, const Solution& solution,
                               const Fitting& fitting) {
  const std::size_t size = fitting.links.size();
  std::vector<double> rises(size), jacobian(size * size);
  fitting.law.losses(inflows_of(network, solution, fitting), network.fluid(), rises, jacobian);
  return rises;
}

}  // namespace zetaflow
