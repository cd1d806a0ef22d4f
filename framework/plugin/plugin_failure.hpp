#pragma once

#include <string>
#include <zetaflow/component.hpp>

namespace zetaflow {

/// Throws a PluginError that names the component and its library.
[[noreturn]] void blame(const Component& component, const std::string& what);

/// The message of a failed call, which a plugin in C may have left unterminated.
std::string message_of(const zf_error& error);

inline zf_fluid to_abi(const Fluid& fluid) {
  return {fluid.density, fluid.viscosity, fluid.vapour_pressure, fluid.gravity};
}

/// A blank error that costs two bytes to make, for hot paths.
struct ErrorSlot : zf_error {
  ErrorSlot() { parameter[0] = message[0] = '\0'; }
};

}  // namespace zetaflow
