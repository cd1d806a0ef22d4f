#include "solver/prepare/kernel_call.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "framework/plugin/plugin_failure.hpp"

namespace zetaflow {

void call_kernel(const Kernel& kernel, std::span<const void* const> instances, const Fluid& fluid,
                 const double* flows, double* losses, double* slopes) {
  const std::size_t count = instances.size();
  if (count == 0) return;
  const zf_fluid liquid = to_abi(fluid);
  std::fill_n(losses, count, unknown);
  std::fill_n(slopes, count, unknown);
  ErrorSlot error;
  if (kernel.evaluate(count, instances.data(), &liquid, flows, losses, slopes, &error) != 0) {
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

}  // namespace zetaflow
