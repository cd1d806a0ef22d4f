#pragma once

#include <fmt/core.h>

#include <functional>

#include "framework/formats/epanet/line.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow::epanet {

/// Refuses a field that names nothing, with the nearest of the ids that `known` has.
template <class Elements, class IdOf>
[[noreturn]] void refuse_id(const Line& line, std::size_t field, std::string_view kind,
                            std::string_view section, const Elements& known, IdOf id_of) {
  // Among more than this, many ids are near and the search is slow.
  constexpr std::size_t most_searched = 50'000;
  if (field >= line.size()) line.refuse(field, fmt::format("a {} is missing", kind), "name one");
  const std::string id = clipped(line[field]);
  Suggestion suggestion(id);
  if (known.size() <= most_searched) {
    for (const auto& element : known) suggestion.consider(std::invoke(id_of, element));
  }
  line.refuse(field, fmt::format("there is no {} '{}'", kind, id),
              suggestion.remedy(fmt::format("add it under {}", section)));
}

}  // namespace zetaflow::epanet
