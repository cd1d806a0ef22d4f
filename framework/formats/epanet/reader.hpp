// EPANET input files, at time zero. See docs/epanet.md.
#pragma once

#include "framework/formats/network_file.hpp"
#include "framework/text/source.hpp"

namespace zetaflow {

/// Whether a line opens a section of an EPANET file, with nothing of a YAML network before it.
bool is_epanet(std::string_view text);

/// The lines of the source may end in CRLF. Leaves `inputs` and `sources` to the caller. Throws
/// InputError with all the file's problems.
NetworkFile read_epanet(const Source& source, const Catalogue& catalogue, Drawn drawn = Drawn::yes);

}  // namespace zetaflow
