#pragma once

#include <string>

namespace zetaflow {

/// Throws PluginError for what dlopen would hang or crash on: a pipe, or a library cut short.
void check_library_file(const std::string& file);

}  // namespace zetaflow
