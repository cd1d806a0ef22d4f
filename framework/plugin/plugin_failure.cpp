#include "framework/plugin/plugin_failure.hpp"

#include <fmt/core.h>

#include <cstring>
#include <zetaflow/errors.hpp>

#include "framework/text/printable.hpp"

namespace zetaflow {

void blame(const Component& component, const std::string& what) {
  throw PluginError(printable(fmt::format("plugin '{}' ({}) {}; run 'zetaflow plugin check' on it",
                                          component.id, component.library, what)));
}

std::string message_of(const zf_error& error) {
  const std::size_t length = strnlen(error.message, sizeof error.message);
  return length > 0 ? std::string(error.message, length) : "it gave no reason";
}

}  // namespace zetaflow
