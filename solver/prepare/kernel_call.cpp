#include "solver/prepare/kernel_call.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <thread>

#include "framework/plugin/plugin_failure.hpp"
#include "solver/share_out.hpp"

namespace zetaflow {
namespace {

/// Starting a thread costs about as much as ten thousand laws.
constexpr std::size_t least_for_a_thread = 30'000;

unsigned shares_of(std::size_t count, unsigned threads) {
  if (count < 2 * least_for_a_thread) return 1;
  static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
  return static_cast<unsigned>(
      std::min<std::size_t>(count / least_for_a_thread, threads > 0 ? threads : cores));
}

void call_here(const Kernel& kernel, std::size_t count, const void* const* instances,
               const Fluid& fluid, const double* flows, double* losses, double* slopes) {
  const zf_fluid liquid = to_abi(fluid);
  std::fill_n(losses, count, unknown);
  std::fill_n(slopes, count, unknown);
  ErrorSlot error;
  if (kernel.evaluate(count, instances, &liquid, flows, losses, slopes, &error) != 0) {
    blame(*kernel.component, "failed: " + message_of(error));
  }
  // Zero times anything but a finite number is NaN; four sums keep the processor busy.
  std::array<double, 4> probes{};
  for (std::size_t i = 0; i + 4 <= count; i += 4) {
    for (std::size_t j = 0; j < 4; ++j) probes[j] += 0 * (losses[i + j] + slopes[i + j]);
  }
  if (kernel.component == nullptr) return;
  const bool sound = probes[0] + probes[1] + probes[2] + probes[3] == 0;
  for (std::size_t i = sound ? count / 4 * 4 : 0; i < count; ++i) {
    if (std::isfinite(losses[i] + slopes[i])) continue;
    blame(*kernel.component,
          fmt::format("gave NaN or infinity (loss {}, slope {}) at a flow of {:g} m³/s", losses[i],
                      slopes[i], flows[i]));
  }
}

}  // namespace

std::size_t call_size(std::size_t count, unsigned threads) {
  return shares_of(count, threads) > 1 ? count : std::min(count, call_block);
}

void call_kernel(const Kernel& kernel, std::span<const void* const> instances, const Fluid& fluid,
                 const double* flows, double* losses, double* slopes, unsigned threads) {
  const std::size_t count = instances.size();
  if (count == 0) return;
  if (count <= call_block)
    return call_here(kernel, count, instances.data(), fluid, flows, losses, slopes);
  const unsigned shares = shares_of(count, threads);
  share_out(shares, [&](unsigned share) {
    const std::size_t end = count * (share + 1) / shares;
    for (std::size_t first = count * share / shares; first < end; first += call_block) {
      call_here(kernel, std::min(call_block, end - first), instances.data() + first, fluid,
                flows + first, losses + first, slopes + first);
    }
  });
}

}  // namespace zetaflow
