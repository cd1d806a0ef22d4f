#pragma once

#include <functional>
#include <string_view>

#include "framework/formats/network_file.hpp"

namespace zetaflow {

/// Hands over, piece by piece, a YAML file that reads back as the same network: one line for each
/// element, in the file's units, with its notes as comments. Throws InputError for an outlet that
/// the format has no keys for.
void write_network(const NetworkFile& file, const std::function<void(std::string_view)>& write);

}  // namespace zetaflow
