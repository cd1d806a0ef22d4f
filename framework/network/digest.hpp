// What every solve reads of every element, packed closely. The setters of Network keep it true.
#pragma once

#include <zetaflow/network.hpp>

namespace zetaflow {

struct Digest {
  using Link = Network::LinkDigest;

  explicit Digest(const Network& network)
      : elevations(network.elevations_),
        demands(network.demands_),
        boundaries(network.boundaries_),
        links(network.link_digests_) {}

  std::span<const double> elevations;
  std::span<const double> demands;
  std::span<const Index> boundaries;  ///< The nodes with a given pressure, in order.
  std::span<const Link> links;
};

}  // namespace zetaflow
