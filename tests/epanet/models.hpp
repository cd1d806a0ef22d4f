// Shared by the tests of the EPANET reader and of the YAML writer.
#pragma once

#include <doctest/doctest.h>

#include <memory>
#include <string>

#include "framework/formats/network_file.hpp"
#include "framework/formats/writing/network_writer.hpp"

namespace zetaflow::test {

inline const Catalogue& components() {
  static const Catalogue catalogue;
  return catalogue;
}

inline NetworkFile read_text(const std::string& bytes) {
  return read_network_file(std::make_shared<const Source>("model", bytes), components());
}

inline std::string yaml_of(const NetworkFile& file) {
  std::string text;
  write_network(file, [&](std::string_view piece) { text += piece; });
  return text;
}

inline bool contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

}  // namespace zetaflow::test
