#pragma once

#include <cstdint>
#include <string>

namespace zetaflow {

enum class Severity : std::uint8_t { warning, error };

enum class ElementKind : std::uint8_t { none, node, link };

/// Something to know about a result. The codes are listed in the manual.
struct Diagnostic {
  Severity severity = Severity::warning;
  std::string code;
  ElementKind kind = ElementKind::none;  ///< A node and a link may share an id.
  std::string element;
  std::string message;
};

}  // namespace zetaflow
