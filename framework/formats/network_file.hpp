// A network together with the rest of what its file says.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>
#include <zetaflow/catalogue.hpp>
#include <zetaflow/network.hpp>

#include "framework/physics/units.hpp"

namespace zetaflow {

struct Point {
  double x = unknown;
  double y = unknown;
};

struct Drawing {
  std::vector<Point> positions;  ///< Empty, or one for each node; NaN where it is not placed.
  std::map<Index, std::vector<Point>> vertices;  ///< By link.
};

struct NetworkFile {
  Network network;
  DisplayUnits units = DisplayUnits::si();  ///< Those that the file mostly uses.
  std::string fluid_name{};                 ///< "water at 20 °C"; empty if given by properties.
  Drawing drawing{};
  std::vector<std::string> notes{};             ///< What was left out, to be said once.
  std::vector<std::filesystem::path> inputs{};  ///< Every file read, the network's own first.
};

/// Reads YAML or EPANET, whichever the content is, with a named scenario applied unless that is
/// empty. Throws InputError with all the file's problems.
NetworkFile read_network_file(const std::filesystem::path& file, const Catalogue& catalogue,
                              std::string_view scenario = {});

}  // namespace zetaflow
