#pragma once

#include "solver/prepare/circuit.hpp"

namespace zetaflow {

/// As many laws as stay in the nearest cache while they are gathered, evaluated and checked.
inline constexpr std::size_t call_block = 256;

/// How many of `count` laws are best gathered for one call.
std::size_t call_size(std::size_t count, unsigned threads);

/// Runs a kernel on at most `threads` threads (0 for one a core), which it uses only for a batch
/// large enough to pay. Throws PluginError, with the plugin's name, if it fails or gives anything
/// but finite numbers.
void call_kernel(const Kernel& kernel, std::span<const void* const> instances, const Fluid& fluid,
                 const double* flows, double* losses, double* slopes, unsigned threads = 1);

}  // namespace zetaflow
