// The `design` block of a network file. All throw InputError with every problem that it has.
#pragma once

#include "framework/design/design.hpp"
#include "framework/formats/network_file.hpp"
#include "framework/formats/sections/scenarios.hpp"

namespace zetaflow {

/// What the network without a scenario is called.
inline constexpr std::string_view base_case = sections::base_scenario;

/// Those that hold in the scenario that `file` was read under; none if there is no block.
std::vector<Requirement> read_requirements(const NetworkFile& file, std::string_view scenario);

/// One scenario of a file that was read without any, or `base_case`.
OperatingCase read_operating_case(const NetworkFile& base, const Catalogue& catalogue,
                                  std::string_view scenario);
/// The base case, and then every scenario.
std::vector<OperatingCase> read_operating_cases(const NetworkFile& base,
                                                const Catalogue& catalogue);

/// The file must have the block, with something to require.
Design read_design(const NetworkFile& base, const Catalogue& catalogue);

}  // namespace zetaflow
