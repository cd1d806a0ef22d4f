#pragma once

#include <string>

namespace zetaflow::bench {

/// A square lattice of streets: a random spanning tree, plus a share of its other edges. It has a
/// reservoir for every 10,000 nodes.
struct Town {
  unsigned side;
  double loop_share;

  void write_inp(const std::string& file) const;
  void write_yaml(const std::string& file) const;
  /// A short YAML file, with two tables beside it.
  void write_csv(const std::string& file) const;
};

}  // namespace zetaflow::bench
