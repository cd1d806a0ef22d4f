#pragma once

#include <zetaflow/minor_loss.hpp>

namespace zetaflow {

/// The flow area of a law that is a passive resistance of one bore and nothing more, else 0. Nearly
/// all are, and this spares asking the plugin for the traits of each.
inline double plain_area(const MinorLoss& law) { return law.plain_area_; }

}  // namespace zetaflow
