// A network as the solver sees it: vertices with a potential p + ρgz, and edges with a law.
//
// The first vertices and edges are the network's nodes and links. Each outlet, and then each static
// pressure, adds an edge from its node to a vertex of fixed potential.
#pragma once

#include <zetaflow/network.hpp>

#include "framework/network/graph.hpp"

namespace zetaflow {

struct Ends {
  Index from = 0;
  Index to = 0;
};

struct Kernel {
  decltype(zf_two_port::evaluate) evaluate = nullptr;
  const Component* component = nullptr;  ///< Null for the laws of nodes.
};

/// One law in series within an edge.
struct Term {
  const void* instance;
  Index kernel;
  Index count;
};

/// An edge that is more than a passive resistance: bounded, driven, regulating, or at a fitting.
struct Control {
  Index edge = 0;
  double least = -unbounded;
  double most = unbounded;
  Regulates regulates = Regulates::nothing;
  double setting = 0;  ///< A flow, or a potential.
  bool passive = true;
};

enum class Role : std::uint8_t { plain, control, closed };

class Circuit {
 public:
  /// Takes everything from the network, which must stay as it is while the circuit is used.
  void read_layout(const Network& network);
  /// After a change of laws alone.
  void read_laws(const Network& network);
  /// After any change.
  void read_boundaries(const Network& network);

  [[nodiscard]] Index vertex_count() const { return static_cast<Index>(fixed.size()); }
  [[nodiscard]] Index edge_count() const { return static_cast<Index>(ends.size()); }
  [[nodiscard]] std::span<const Term> terms_of(Index edge) const {
    return {terms_.data() + first_term_[edge], terms_.data() + first_term_[edge + 1]};
  }

  Index link_count = 0;
  std::vector<Ends> ends;
  std::vector<Role> roles;
  std::vector<double> typical_flows;  ///< By edge: only a scale.
  std::vector<Control> controls;      ///< In the order of their edges.
  std::vector<Kernel> kernels;
  std::vector<std::uint8_t> fixed;
  std::vector<double> potentials;  ///< Of fixed vertices.
  std::vector<double> demands;

 private:
  void read_link(const Network& network, Index link);
  void read_node_edge(Index edge, Term term, Control control, double typical_flow);
  Index kernel_of(const Component& component);

  std::vector<Term> terms_;
  std::vector<Index> first_term_;
  std::vector<Arc> static_ports_;  ///< Node and its link.
  std::vector<double> static_areas_;
  /// A copy, since assigning a network its own copy moves its outlets and outdates nothing.
  std::vector<Outlet> outlets_;
  std::vector<std::pair<Index, double>> held_pressures_;  ///< By position in `controls`.
};

}  // namespace zetaflow
