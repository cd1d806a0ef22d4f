#include "tests/bench/town.hpp"

#include <fmt/os.h>

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <random>
#include <vector>

namespace zetaflow::bench {
namespace {

struct Street {
  unsigned from, to, length, diameter;
};

std::vector<Street> streets(const Town& town) {
  std::mt19937 dice(1);
  std::vector<Street> all;
  const auto add = [&](unsigned from, unsigned to) {
    const auto length = static_cast<unsigned>(50 + dice() % 150);
    all.push_back({from, to, length, static_cast<unsigned>(150 + 50 * (dice() % 4))});
  };
  const unsigned count = town.side * town.side;
  for (unsigned v = 0; v < count; ++v) {
    if ((v + 1) % town.side != 0) add(v, v + 1);
    if (v + town.side < count) add(v, v + town.side);
  }
  std::ranges::shuffle(all, dice);
  std::vector<unsigned> parent(count);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](unsigned v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  std::vector<Street> kept;
  for (const Street& street : all) {
    const bool closes_loop = root(street.from) == root(street.to);
    parent[root(street.from)] = root(street.to);
    if (!closes_loop || static_cast<double>(dice() % 1000) < 1000 * town.loop_share)
      kept.push_back(street);
  }
  std::ranges::sort(kept, {}, [](const Street& s) { return std::pair(s.from, s.to); });
  return kept;
}

/// Each pattern gets the same arguments and takes those that it needs.
struct Layout {
  const char* junction;   ///< id, elevation, demand
  const char* reservoir;  ///< id
  const char* pipe;       ///< id, from, to, length, diameter
};

void write_nodes(const Town& town, fmt::ostream& out, const Layout& layout, bool reservoirs) {
  for (unsigned v = 0; v < town.side * town.side; ++v) {
    if ((v % town.side % 100 == 50 && v / town.side % 100 == 50) != reservoirs) continue;
    out.print(fmt::runtime(reservoirs ? layout.reservoir : layout.junction), v, v * 7 % 20,
              5 + v * 13 % 20);
  }
}

void write_pipes(const Town& town, fmt::ostream& out, const Layout& layout) {
  unsigned id = 0;
  for (const Street& s : streets(town)) {
    out.print(fmt::runtime(layout.pipe), id++, s.from, s.to, s.length, s.diameter);
  }
}

}  // namespace

void Town::write_inp(const std::string& file) const {
  const Layout layout{"n{} {} 0.{:03}\n", "n{} 90\n", "p{} n{} n{} {} {} 0.1 0 Open\n"};
  fmt::ostream out = fmt::output_file(file);
  out.print("[OPTIONS]\nUnits LPS\nHeadloss D-W\n[JUNCTIONS]\n");
  write_nodes(*this, out, layout, false);
  out.print("[RESERVOIRS]\n");
  write_nodes(*this, out, layout, true);
  out.print("[PIPES]\n");
  write_pipes(*this, out, layout);
  out.print("[END]\n");
}

void Town::write_yaml(const std::string& file) const {
  const Layout layout{"  n{}: {{elevation: {} m, demand: 0.{:03} L/s}}\n",
                      "  n{}: {{head: 90 m}}\n",
                      "  p{}: {{from: n{}, to: n{}, type: pipe, length: {} m, diameter: {} mm, "
                      "roughness: 0.1 mm}}\n"};
  fmt::ostream out = fmt::output_file(file);
  out.print("nodes:\n");
  write_nodes(*this, out, layout, false);
  write_nodes(*this, out, layout, true);
  out.print("links:\n");
  write_pipes(*this, out, layout);
}

void Town::write_csv(const std::string& file) const {
  const Layout layout{"n{},{},0.{:03},\n", "n{},,,90\n", "p{},n{},n{},pipe,{},{},0.1\n"};
  fmt::output_file(file).print("tables: {{nodes: {0}.nodes.csv, links: {0}.links.csv}}\n",
                               std::filesystem::path(file).filename().string());
  fmt::ostream nodes = fmt::output_file(file + ".nodes.csv");
  nodes.print("id,elevation [m],demand [L/s],head [m]\n");
  write_nodes(*this, nodes, layout, false);
  write_nodes(*this, nodes, layout, true);
  fmt::ostream links = fmt::output_file(file + ".links.csv");
  links.print("id,from,to,type,length [m],diameter [mm],roughness [mm]\n");
  write_pipes(*this, links, layout);
}

}  // namespace zetaflow::bench
