#include <fmt/core.h>

#include <algorithm>
#include <atomic>
#include <zetaflow/errors.hpp>
#include <zetaflow/network.hpp>

#include "framework/network/bore.hpp"
#include "framework/network/id_table.hpp"
#include "framework/network/rules.hpp"
#include "framework/plugin/plain_area.hpp"

namespace zetaflow {
namespace {

constexpr Index any_number = std::numeric_limits<Index>::max();

/// After more changes than this, a solver may as well read all the laws again.
constexpr std::ptrdiff_t remembered_changes = 32;

/// Each thread draws a block of stamps at a time, since every element that is added takes one.
std::uint64_t new_stamp() {
  constexpr std::uint64_t block = 1U << 16;
  static std::atomic<std::uint64_t> drawn = 0;
  thread_local std::uint64_t last = 0;
  if (last % block == 0) last = drawn.fetch_add(block, std::memory_order_relaxed);
  return ++last;
}

bool has_one_port(const Node& node) { return node.boundary >= Boundary::static_pressure; }

/// The solver sorts parts by these, so a change in them is a change of layout.
auto role_of(const MinorLoss& law) {
  const Traits traits = law.traits();
  return std::tuple(&law.component(), traits.regulates, traits.passive,
                    std::isfinite(traits.minimum_flow), std::isfinite(traits.maximum_flow));
}

void pass_bores_on(std::span<Part> parts, std::size_t changed) {
  double bore = outlet_bore(parts[changed].law);
  for (Part& part : parts.subspan(changed + 1)) {
    if (part.inherits_bore && !std::isnan(bore)) {
      part.law = MinorLoss(part.law.arguments().set("diameter", bore));
    }
    if (const double next = outlet_bore(part.law); !std::isnan(next)) bore = next;
  }
}

}  // namespace

Network::Network(const Fluid& fluid) : layout_revision_(new_stamp()) { set_fluid(fluid); }

void Network::reserve(std::size_t nodes, std::size_t links) {
  nodes_.reserve(nodes);
  spare_ports_.reserve(nodes);
  elevations_.reserve(nodes);
  demands_.reserve(nodes);
  link_digests_.reserve(links);
  links_.reserve(links);
  parts_.reserve(links);
  first_part_.reserve(links + 1);
  id_table::reserve(node_ids_, nodes);
  id_table::reserve(link_ids_, links);
}

Index Network::add_node(Node node) {
  rules::check(node);
  const std::uint32_t key = id_table::hash(node.id);
  if (id_table::find(node_ids_, nodes_, node.id, key) != no_index) {
    throw InputError(fmt::format("node '{}' is repeated", node.id), "give each node its own id");
  }
  const auto position = static_cast<Index>(nodes_.size());
  id_table::add(node_ids_, key, position);
  spare_ports_.push_back(has_one_port(node) ? 1 : any_number);
  elevations_.push_back(node.elevation);
  demands_.push_back(node.demand);
  if (node.boundary != Boundary::none) boundaries_.push_back(position);
  nodes_.push_back(std::move(node));
  layout_revision_ = new_stamp();
  return position;
}

Index Network::add_link(Link link, std::span<const Part> parts) {
  rules::check(*this, link, parts);
  const std::uint32_t key = id_table::hash(link.id);
  if (id_table::find(link_ids_, links_, link.id, key) != no_index) {
    throw InputError(fmt::format("link '{}' is repeated", link.id), "give each link its own id");
  }
  for (const Index end : {link.from, link.to}) {
    if (spare_ports_[end] > 0) continue;
    throw InputError(
        fmt::format("node '{}' has no port left for link '{}'", nodes_[end].id, link.id),
        has_one_port(nodes_[end])
            ? "a static pressure or free discharge takes one link; use 'pressure' for a header"
            : "a fitting takes only the links that it names");
  }
  // The parts may be this network's own, which growing would move.
  if (parts.size() == 1) {
    parts_.push_back(parts.front());
  } else {
    const std::vector<Part> copies(parts.begin(), parts.end());
    parts_.insert(parts_.end(), copies.begin(), copies.end());
  }
  first_part_.push_back(static_cast<Index>(parts_.size()));
  --spare_ports_[link.from];
  --spare_ports_[link.to];
  const auto position = static_cast<Index>(links_.size());
  id_table::add(link_ids_, key, position);
  links_.push_back(std::move(link));
  link_digests_.emplace_back();
  digest(position);
  layout_revision_ = new_stamp();
  return position;
}

Index Network::add_link(Link link, const MinorLoss& law) {
  const Part part{law};
  return add_link(std::move(link), {&part, 1});
}

void Network::add_outlet(const Outlet& outlet) {
  rules::check(*this, outlet);
  if (spare_ports_[outlet.node] == 0) rules::refuse_outflow_at_fitting(nodes_[outlet.node]);
  outlets_.push_back(outlet);
  layout_revision_ = new_stamp();
}

void Network::add_fitting(Fitting fitting) {
  rules::check(*this, fitting);
  if (any_number - spare_ports_[fitting.node] != fitting.links.size()) {
    throw InputError(
        fmt::format("node '{}' has a link that its fitting does not name", nodes_[fitting.node].id),
        "put one fitting on a node, with one link at each port");
  }
  spare_ports_[fitting.node] = 0;
  fittings_.push_back(std::move(fitting));
  layout_revision_ = new_stamp();
}

void Network::add_switch(PressureSwitch pressure_switch) {
  rules::check(*this, pressure_switch);
  switches_.push_back(std::move(pressure_switch));
}

void Network::set_fluid(const Fluid& fluid) {
  rules::check(fluid);
  fluid_ = fluid;
  note_new_laws();
}

void Network::set_ambient_pressure(double absolute) {
  if (!(absolute >= 0 && std::isfinite(absolute))) {
    throw InputError("the ambient pressure cannot be negative", "give it as an absolute pressure");
  }
  ambient_pressure_ = absolute;
}

void Network::set_elevation(Index node, double elevation) {
  Node changed = nodes_.at(node);
  changed.elevation = elevation;
  rules::check(changed);
  elevations_[node] = nodes_[node].elevation = elevation;
}

void Network::set_demand(Index node, double demand) {
  rules::check_demand(nodes_.at(node), demand);
  if (demand != 0 && spare_ports_[node] == 0) rules::refuse_outflow_at_fitting(nodes_[node]);
  demands_[node] = nodes_[node].demand = demand;
}

void Network::set_pressure(Index node, double pressure) {
  Node changed = nodes_.at(node);
  if (changed.boundary == Boundary::none) {
    throw InputError(fmt::format("node '{}' has no given pressure to change", changed.id),
                     "choose a node with a head or a pressure");
  }
  changed.pressure = pressure;
  rules::check(changed);
  nodes_[node].pressure = pressure;
}

void Network::set_closed(Index link, bool closed) {
  if (std::exchange(links_.at(link).closed, closed) == closed) return;
  digest(link);
  layout_revision_ = new_stamp();
}

void Network::set_law(Index link, std::size_t part, const MinorLoss& law) {
  if (link >= links_.size()) throw std::out_of_range("no such link");
  std::vector<Part> line(parts(link).begin(), parts(link).end());
  Part& changed = line.at(part);
  changed.inherits_bore &= law.parameter("diameter") == changed.law.parameter("diameter");
  changed.law = law;
  pass_bores_on(line, part);
  set_parts(link, line);
}

void Network::set_parameter(Index link, std::size_t part, std::string_view name, double value) {
  if (link >= links_.size() || part >= parts(link).size()) throw std::out_of_range("no such part");
  set_law(link, part, MinorLoss(parts(link)[part].law.arguments().set(name, value)));
}

void Network::set_parts(Index link, std::span<const Part> line) {
  rules::check(*this, links_.at(link), line);
  if (line.size() != parts(link).size()) throw std::out_of_range("another number of parts");
  const auto role = [](const Part& part) { return role_of(part.law); };
  const bool same_roles = std::ranges::equal(line, parts(link), {}, role, role);
  std::ranges::copy(line, parts_.begin() + first_part_[link]);
  note_new_laws(link, same_roles);
}

void Network::set_outlet(std::size_t position, const Outlet& outlet) {
  rules::check(*this, outlet);
  if (spare_ports_[outlet.node] == 0) rules::refuse_outflow_at_fitting(nodes_[outlet.node]);
  outlets_.at(position) = outlet;
  layout_revision_ = new_stamp();
}

void Network::set_fitting_law(std::size_t position, const MultiPortLoss& law) {
  Fitting changed = fittings_.at(position);
  changed.law = law;
  rules::check(*this, changed);
  fittings_[position] = std::move(changed);
  note_new_laws();
}

void Network::digest(Index link) {
  const Link& whole = links_[link];
  const std::span<const Part> line = parts(link);
  const MinorLoss& law = line.front().law;
  const bool is_plain = !whole.closed && whole.allowed == Direction::both && line.size() == 1 &&
                        line.front().count == 1 && plain_area(law) > 0;
  link_digests_[link] =
      is_plain ? LinkDigest{whole.from, whole.to, &law.component(), law.instance(), plain_area(law)}
               : LinkDigest{whole.from, whole.to};
}

void Network::note_new_laws(Index link, bool same_roles) {
  digest(link);
  if (std::ssize(law_changes_) == 2 * remembered_changes) {
    law_changes_.erase(law_changes_.begin(), law_changes_.begin() + remembered_changes);
  }
  law_changes_.push_back({std::exchange(law_revision_, new_stamp()), link});
  if (!same_roles) layout_revision_ = law_revision_;
}

void Network::note_new_laws() {
  law_changes_.clear();
  law_revision_ = new_stamp();
}

Index Network::node_position(std::string_view id) const {
  return id_table::find(node_ids_, nodes_, id, id_table::hash(id));
}

Index Network::link_position(std::string_view id) const {
  return id_table::find(link_ids_, links_, id, id_table::hash(id));
}

}  // namespace zetaflow
