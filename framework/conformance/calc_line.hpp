// Writes what read_calculation reads, so that a finding can be run again.
#pragma once

#include <string>
#include <zetaflow/component.hpp>

namespace zetaflow::conformance {

/// "loss diameter=70.3mm k=2 density=1000kg/m3 viscosity=1cP", quoted for a shell.
std::string calc_arguments(const Arguments& arguments, const Fluid& fluid);
/// The same from the words of an example.
std::string calc_arguments(const Component& component, std::string_view words);

}  // namespace zetaflow::conformance
