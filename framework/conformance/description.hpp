// Whether a plugin says of itself what input checks and reference pages need, and says it truly.
#pragma once

#include <string>
#include <vector>

#include "framework/conformance/probe.hpp"
#include "framework/formats/calculation.hpp"

namespace zetaflow::conformance {

/// A message for each thing that is missing or cannot work.
std::vector<std::string> description_flaws(const Component& component);

/// Throws a Fault unless the sheet of `calculation` has the values that the example expects.
void check_example(const zf_example& example, const Calculation& calculation, Probe& probe);

}  // namespace zetaflow::conformance
