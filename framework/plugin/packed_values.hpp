// How Arguments and Law store parameter values in one block: a slot for each parameter, NaN when it
// was left out. A table's slot holds its length, and its numbers follow the slots.
#pragma once

#include <cmath>
#include <span>
#include <zetaflow/component.hpp>

namespace zetaflow {

inline std::size_t table_offset(const Component& component, const double* packed,
                                std::size_t parameter) {
  std::size_t offset = component.parameters.size();
  for (std::size_t i = 0; i < parameter; ++i) {
    if (!std::isnan(packed[i]) && !component.parameters[i].columns.empty()) {
      offset += static_cast<std::size_t>(packed[i]);
    }
  }
  return offset;
}

inline std::span<const double> unpack(const Component& component, const double* packed,
                                      std::size_t parameter) {
  if (std::isnan(packed[parameter])) return {};
  if (component.parameters[parameter].columns.empty()) return {packed + parameter, 1};
  return {packed + table_offset(component, packed, parameter),
          static_cast<std::size_t>(packed[parameter])};
}

}  // namespace zetaflow
