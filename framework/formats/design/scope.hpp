#pragma once

#include "framework/design/reading.hpp"
#include "framework/formats/reading/fields.hpp"

namespace zetaflow {

/// The elements that an entry of `vary` or `require` is about.
struct Scope {
  struct Member {
    Index element = 0;
    Index part = whole_link;
  };

  ElementKind kind = ElementKind::none;
  std::vector<Member> members;
  /// It was `all`, so members that the entry does not suit are passed over.
  bool blanket = false;
};

/// From `link`, `links`, `node` or `nodes`, with `except` and `part`. Empty after a problem.
Scope read_scope(Fields& fields, const Network& network);

}  // namespace zetaflow
