// The two laws that belong to nodes rather than parts. Both have the form of a plugin's batch
// kernel, so the rest of the solver treats them as links.
#pragma once

#include <zetaflow/abi.h>

namespace zetaflow {

/// The pressure above its threshold that an Outlet needs for a flow.
int outlet_kernel(size_t count, const void* const* outlets, const zf_fluid* fluid,
                  const double* flows, double* losses, double* slopes, zf_error* error);

/// Total less static pressure, ρv²/2 whichever way the flow goes. An instance is the flow area.
int velocity_head_kernel(size_t count, const void* const* areas, const zf_fluid* fluid,
                         const double* flows, double* losses, double* slopes, zf_error* error);

}  // namespace zetaflow
