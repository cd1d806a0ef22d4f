#pragma once

#include "framework/text/source.hpp"

namespace zetaflow::yaml {

/// yaml-cpp's complaint at `offset` in a user's terms. `open` is where the list or map that it was
/// reading starts.
Problem explain(const Source& source, std::string_view complaint, std::size_t offset,
                std::size_t open);

}  // namespace zetaflow::yaml
