#pragma once

#include "framework/physics/pipe_sizes.hpp"

namespace zetaflow {

/// In kilograms for each metre of plain carbon steel pipe.
double steel_mass(const PipeSize& size);

}  // namespace zetaflow
