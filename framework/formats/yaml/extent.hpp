// yaml-cpp says where a node starts; these find the rest from the text.
#pragma once

#include "framework/formats/yaml/document.hpp"

namespace zetaflow::yaml {

/// Past any anchor and tag at `offset`.
std::size_t skip_properties(std::string_view text, std::size_t offset);

/// Just after the quote that closes the one at `offset`, or npos.
std::size_t end_of_quoted(std::string_view text, std::size_t offset);

/// See Value::span.
TextSpan extent(const YamlDocument& document, std::uint32_t index);

}  // namespace zetaflow::yaml
