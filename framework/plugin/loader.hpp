#pragma once

#include <filesystem>
#include <zetaflow/component.hpp>

namespace zetaflow {

/// Loads one library, once for the life of the program. Throws PluginError with the reason.
const Component& load_component(const std::filesystem::path& library);

}  // namespace zetaflow
