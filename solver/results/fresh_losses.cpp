#include "solver/results/fresh_losses.hpp"

#include <algorithm>
#include <array>

#include "solver/prepare/kernel_call.hpp"

namespace zetaflow {
namespace {

using Take = std::function<void(const FreshLosses&)>;

/// Parts of one component that wait to be evaluated together, each with a number to know it by.
class Queue {
 public:
  static constexpr std::size_t capacity = 128;

  Queue(const Component& component, const Fluid& fluid, const Take& take)
      : kernel_(Kernel::of(component)), fluid_(fluid), take_(take) {}

  [[nodiscard]] const Component* component() const { return kernel_.component; }

  void add(Index number, const void* instance, double flow) {
    const std::size_t slot = size_++;
    numbers_[slot] = number;
    instances_[slot] = instance;
    __builtin_prefetch(instance);
    flows_[slot] = flow;
    if (slot + 1 == capacity) flush();
  }

  void flush() {
    std::array<double, capacity> losses, slopes;
    call_kernel(kernel_, {instances_.data(), size_}, fluid_, flows_.data(), losses.data(),
                slopes.data());
    take_({{numbers_.data(), size_}, losses.data(), slopes.data()});
    size_ = 0;
  }

 private:
  Kernel kernel_;
  const Fluid& fluid_;
  const Take& take_;
  std::size_t size_ = 0;
  std::array<Index, capacity> numbers_;
  std::array<const void*, capacity> instances_;
  std::array<double, capacity> flows_;
};

/// A queue for each component.
class Queues {
 public:
  Queues(const Fluid& fluid, const Take& take) : fluid_(fluid), take_(take) {}

  Queue& of(const Component& component) {
    for (const std::unique_ptr<Queue>& queue : queues_) {
      if (queue->component() == &component) return *queue;
    }
    return *queues_.emplace_back(std::make_unique<Queue>(component, fluid_, take_));
  }
  void flush() {
    for (const std::unique_ptr<Queue>& queue : queues_) queue->flush();
  }

 private:
  const Fluid& fluid_;
  const Take& take_;
  std::vector<std::unique_ptr<Queue>> queues_;
};

/// For links of any kind.
void add_up_parts(const Network& network, const Solution& solution, std::span<const Index> links,
                  const Take& take) {
  std::vector<double> losses(links.size()), slopes(links.size());
  std::vector<std::pair<Index, double>> owners;  // By part: its place in `links`, and its count.
  owners.reserve(links.size());
  const Take add = [&](const FreshLosses& parts) {
    for (std::size_t i = 0; i < parts.links.size(); ++i) {
      const auto [place, count] = owners[parts.links[i]];
      losses[place] += count * parts.losses[i];
      slopes[place] += count * parts.slopes[i];
    }
  };
  Queues queues(network.fluid(), add);
  for (Index place = 0; place < links.size(); ++place) {
    if (network.links()[links[place]].closed) continue;
    for (const Part& part : network.parts(links[place])) {
      owners.emplace_back(place, part.count);
      queues.of(part.law.component())
          .add(static_cast<Index>(owners.size() - 1), part.law.instance(),
               solution.links[links[place]].flow);
    }
  }
  queues.flush();
  take({links, losses.data(), slopes.data()});
}

}  // namespace

void fresh_losses(const Network& network, const Solution& solution, const Take& take) {
  const std::span<const Digest::Link> links = Digest(network).links;
  const std::span<const LinkResult> results = solution.links;
  std::vector<Index> others;
  Queues queues(network.fluid(), take);
  for (Index e = 0; e < links.size();) {
    const Component* const component = links[e].component;
    if (component == nullptr) {
      others.push_back(e++);
      continue;
    }
    Queue& queue = queues.of(*component);
    for (; e < links.size() && links[e].component == component; ++e) {
      queue.add(e, links[e].instance, results[e].flow);
    }
  }
  queues.flush();
  add_up_parts(network, solution, others, take);
}

std::vector<double> fitting_losses(const Network& network, const Solution& solution) {
  std::vector<double> losses(network.fittings().empty() ? 0 : network.links().size());
  for (const Fitting& fitting : network.fittings()) {
    const std::vector<double> rises = port_rises(network, solution, fitting);
    for (std::size_t port = 0; port < rises.size(); ++port) {
      const Index link = fitting.links[port];
      losses[link] += network.links()[link].to == fitting.node ? rises[port] : -rises[port];
    }
  }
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
