#pragma once

#include "framework/design/design.hpp"
#include "framework/formats/network_file.hpp"

namespace zetaflow {

/// Fills in the design's adjustments and selections from the entries of `vary`.
void read_vary(Reader& reader, const Value& list, const std::optional<Value>& catalogues,
               const NetworkFile& file, Design& design);

}  // namespace zetaflow
