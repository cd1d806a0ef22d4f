// A network as the solver sees it: vertices with a potential p + ρgz, and edges with a law.
//
// The first vertices and edges are the network's nodes and links. Each outlet, and then each static
// pressure, adds an edge from its node to a vertex of fixed potential.
#pragma once

#include <zetaflow/network.hpp>

#include "framework/network/digest.hpp"
#include "framework/network/graph.hpp"

namespace zetaflow {

struct Ends {
  Index from = 0;
  Index to = 0;
};

struct Kernel {
  decltype(zf_two_port::evaluate) evaluate = nullptr;
  const Component* component = nullptr;  ///< Null for the laws of nodes.

  static Kernel of(const Component& component) {
    return {component.two_port->evaluate, &component};
  }
  bool operator==(const Kernel&) const = default;
};

/// One law in series within an edge.
struct Term {
  const void* instance;
  Kernel kernel;
  Index count;
};

/// An edge that is more than a passive resistance: bounded, driven, regulating, or at a fitting.
struct Control {
  Index edge = 0;
  double least = -unbounded;
  double most = unbounded;
  Regulates regulates = Regulates::nothing;
  double setting = 0;  ///< A flow, or a pressure.
  bool passive = true;
};

enum class Role : std::uint8_t { plain, control, closed };

class Circuit {
 public:
  explicit Circuit(const Network& network) : network_(network) {}

  /// Takes everything from the network, which must stay as it is while the circuit is used.
  void read_layout();
  /// After a change of laws alone.
  void read_laws();
  /// After a change in the laws of one link alone. False if that takes read_laws().
  bool reread_link(Index link);
  /// After any change. Returns whether the demands are new.
  bool read_boundaries();

  [[nodiscard]] Index vertex_count() const { return static_cast<Index>(fixed.size()); }
  [[nodiscard]] Index edge_count() const { return static_cast<Index>(ends.size()); }

  /// The potential of a node at a pressure.
  [[nodiscard]] double level(Index node, double pressure) const {
    return pressure + network_.fluid().specific_weight() * Digest(network_).elevations[node];
  }

  /// Null unless the edge is an open link of one plain resistance.
  [[nodiscard]] const Digest::Link* plain_link(Index edge) const {
    const std::span<const Digest::Link> links = Digest(network_).links;
    return edge < links.size() && links[edge].component != nullptr ? &links[edge] : nullptr;
  }
  template <class Take>
  void each_term(Index edge, const Take& take) const {
    if (edge >= link_count) return take(node_terms_[edge - link_count]);

    if (roles[edge] == Role::closed) return;
    for (const Part& part : network_.parts(edge)) {
      take(Term{part.law.instance(), Kernel::of(part.law.component()), part.count});
    }
  }

  Index link_count = 0;
  std::vector<Ends> ends;
  std::vector<Role> roles;
  std::vector<double> typical_flows;  ///< By edge: only a scale.
  std::vector<Control> controls;      ///< In the order of their edges.
  std::vector<Index> closed_links;
  std::vector<Index> boundary_links;  ///< The open links at fixed vertices.
  std::vector<std::uint8_t> fixed;
  std::vector<double> potentials;  ///< Of fixed vertices.
  std::vector<double> demands;

 private:
  /// Nothing for a plain link.
  std::optional<Control> read_link(Index link);
  void read_node_edge(Term term, Control control, double typical_flow);

  const Network& network_;
  std::vector<Term> node_terms_;
  std::vector<Arc> static_ports_;  ///< Node and its link.
  std::vector<double> static_areas_;
  /// A copy, since assigning a network its own copy moves its outlets and outdates nothing.
  std::vector<Outlet> outlets_;
};

}  // namespace zetaflow
