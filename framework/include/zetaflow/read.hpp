#pragma once

#include <filesystem>
#include <zetaflow/catalogue.hpp>
#include <zetaflow/network.hpp>

namespace zetaflow {

/// Reads a YAML or EPANET file, whichever its content is. Throws InputError with all its problems.
Network read_network(const std::filesystem::path& file, const Catalogue& catalogue);

}  // namespace zetaflow
