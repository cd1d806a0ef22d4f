// A network file with a design's values in it, and all else as the user wrote it.
#pragma once

#include "framework/design/design.hpp"
#include "framework/formats/network_file.hpp"

namespace zetaflow {

/// Edits the text of `file` and of its tables, and reads it again, until it reads as `wanted`.
/// `products` has null, or the product that it has taken, for each link. Throws InputError where a
/// value has no place to be written.
NetworkFile with_values(NetworkFile file, const Catalogue& catalogue, const Network& wanted,
                        std::span<const Product* const> products, int digits);

struct FileToWrite {
  std::filesystem::path path;
  std::string bytes;
};

/// The network file itself last. A table that differs from the original's is saved beside it under
/// a new name; the others are named by their path from there.
std::vector<FileToWrite> files_for(const NetworkFile& sized, const NetworkFile& original,
                                   const std::filesystem::path& path);

}  // namespace zetaflow
