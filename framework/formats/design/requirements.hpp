#pragma once

#include "framework/design/reading.hpp"
#include "framework/formats/network_file.hpp"

namespace zetaflow {

/// The entries of `require` that hold in that scenario, which `file` has been read under.
std::vector<Requirement> read_require(Reader& reader, const Value& list, const NetworkFile& file,
                                      std::string_view scenario);

}  // namespace zetaflow
