#pragma once

#include "framework/design/design.hpp"
#include "framework/formats/network_file.hpp"

namespace zetaflow {

/// The parameters that a catalogue's rows give, as they are written there.
std::vector<std::string_view> keys_of_catalogue(const Value& catalogue);

/// A list of rows, or {schedule, min, max, cost_per_kg}, for parts of that component.
std::vector<Product> read_catalogue(Reader& reader, const Value& catalogue,
                                    const Component& component, const DisplayUnits& units);

}  // namespace zetaflow
