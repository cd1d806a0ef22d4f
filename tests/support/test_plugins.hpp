// The plugins of tests/plugins. Give the suite `add_dependencies(NAME_tests test_plugins)`.
#pragma once

#include <string>

namespace zetaflow::test {

inline std::string plugin_folder(const std::string& name) {
  return ZETAFLOW_BINARY_DIR "/tests/plugins/" + name;
}

inline std::string plugin_library(const std::string& name) {
  return plugin_folder(name) + "/" + name + ".so";
}

}  // namespace zetaflow::test
