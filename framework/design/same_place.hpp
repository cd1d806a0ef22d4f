#pragma once

#include "framework/design/variable.hpp"

namespace zetaflow {

/// Whether a variable of `base` means the same in one of its scenarios, which may add or remove
/// nozzles, tees and boundaries.
inline bool has_same_place(const Network& base, const Network& scenario, const Variable& variable) {
  using Kind = Variable::Kind;
  const Index at = variable.element;
  if (variable.kind == Kind::rated_flow) {
    return at < scenario.outlets().size() &&
           scenario.outlets()[at].node == base.outlets()[at].node &&
           scenario.outlets()[at].capped == base.outlets()[at].capped;
  }
  if (variable.kind == Kind::fitting) {
    return at < scenario.fittings().size() &&
           scenario.fittings()[at].node == base.fittings()[at].node &&
           &scenario.fittings()[at].law.component() == &base.fittings()[at].law.component();
  }
  return (variable.kind != Kind::pressure && variable.kind != Kind::head) ||
         scenario.nodes()[at].boundary != Boundary::none;
}

}  // namespace zetaflow
