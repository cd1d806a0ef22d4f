// What the rest of a network file is read with: its units, its surroundings and its fluid.
#pragma once

#include <string>

#include "framework/formats/reading/fields.hpp"

namespace zetaflow::sections {

struct NamedFluid {
  Fluid fluid;
  std::string name;  ///< Empty if given by properties alone.
};

/// Reads the keys of `fluid`, its name under `name_key`. It is water at 20 °C after a problem too,
/// so that the rest can be checked.
NamedFluid read_fluid(Fields& keys, std::string_view name_key);

/// Puts a scenario's `fluid` over the keys so far, less those that belong to the fluid it replaces.
void override_fluid(Fields& keys, const Value& changes);

/// Reads `units`, `gravity` and `ambient_pressure` from `top`, and the fluid from `fluid_keys`,
/// into the reader's notation.
NamedFluid read_settings(Fields& top, Fields& fluid_keys, std::string_view name_key);

}  // namespace zetaflow::sections
