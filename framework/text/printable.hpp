#pragma once

#include <string>
#include <string_view>

namespace zetaflow {

/// Users' text made safe for a terminal: control characters are written as \xNN.
std::string printable(std::string_view text);

}  // namespace zetaflow
