#pragma once

#include "solver/prepare/circuit.hpp"

namespace zetaflow {

/// Throws PluginError, with the plugin's name, if it fails or gives anything but finite numbers.
void call_kernel(const Kernel& kernel, std::span<const void* const> instances, const Fluid& fluid,
                 const double* flows, double* losses, double* slopes);

}  // namespace zetaflow
