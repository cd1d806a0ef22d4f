#pragma once

#include <algorithm>
#include <zetaflow/network.hpp>

#include "framework/plugin/plain_area.hpp"

namespace zetaflow {

/// What the parts of a link, together, allow and regulate.
struct LinkLimits {
  double least = -unbounded;
  double most = unbounded;
  Regulates regulates = Regulates::nothing;
  double setting = 0;

  LinkLimits(const Network& network, Index position) {
    const Link& link = network.links()[position];
    if (link.closed || link.allowed == Direction::forward) least = 0;
    if (link.closed || link.allowed == Direction::backward) most = 0;
    if (link.closed) return;
    for (const Part& part : network.parts(position)) {
      if (plain_area(part.law) > 0) continue;
      const Traits traits = part.law.traits();
      least = std::max(least, traits.minimum_flow);
      most = std::min(most, traits.maximum_flow);
      if (traits.regulates == Regulates::nothing) continue;
      regulates = traits.regulates;
      setting = traits.setting;
    }
  }

  /// The node whose pressure it regulates.
  [[nodiscard]] Index watched(const Link& link) const {
    return regulates == Regulates::downstream_pressure ? link.to : link.from;
  }
};

}  // namespace zetaflow
