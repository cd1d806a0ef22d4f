#include "solver/prepare/host_laws.hpp"

#include <algorithm>
#include <cmath>
#include <zetaflow/network.hpp>

namespace zetaflow {

int outlet_kernel(size_t count, const void* const* outlets, const zf_fluid* /*fluid*/,
                  const double* flows, double* losses, double* slopes, zf_error* /*error*/) {
  // Below this share of the rated flow the law is a chord, so that its slope is finite.
  constexpr double least_share = 1e-12;
  for (size_t i = 0; i < count; ++i) {
    const Outlet& outlet = *static_cast<const Outlet*>(outlets[i]);
    const double share = std::max(std::abs(flows[i]) / outlet.flow, least_share);
    const double power = 1 / outlet.exponent;
    const double chord = (outlet.pressure - outlet.threshold) / outlet.flow *
                         (power == 2   ? share
                          : power == 1 ? 1
                                       : std::pow(share, power - 1));
    losses[i] = chord * flows[i];
    slopes[i] = share > least_share ? power * chord : chord;
  }
  return 0;
}

int velocity_head_kernel(size_t count, const void* const* areas, const zf_fluid* fluid,
                         const double* flows, double* losses, double* slopes, zf_error* /*error*/) {
  for (size_t i = 0; i < count; ++i) {
    const double area = *static_cast<const double*>(areas[i]);
    slopes[i] = fluid->density * flows[i] / (area * area);
    losses[i] = slopes[i] * flows[i] / 2;
  }
  return 0;
}

}  // namespace zetaflow
