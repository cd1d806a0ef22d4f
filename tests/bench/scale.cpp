#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/parser.h>

#include <fstream>
#include <zetaflow/read.hpp>
#include <zetaflow/solver.hpp>

#include "tests/bench/benchmarks.hpp"
#include "tests/bench/timing.hpp"
#include "tests/bench/town.hpp"

namespace zetaflow::bench {
namespace {

constexpr Town hundred_thousand{316, 0.18};
constexpr Town million{1000, 0.18};

struct IgnoreEvents : YAML::EventHandler {
  using Mark = const YAML::Mark&;
  using Text = const std::string&;
  void OnDocumentStart(Mark) override {}
  void OnDocumentEnd() override {}
  void OnNull(Mark, YAML::anchor_t) override {}
  void OnAlias(Mark, YAML::anchor_t) override {}
  void OnScalar(Mark, Text, YAML::anchor_t, Text) override {}
  void OnSequenceStart(Mark, Text, YAML::anchor_t, YAML::EmitterStyle::value) override {}
  void OnSequenceEnd() override {}
  void OnMapStart(Mark, Text, YAML::anchor_t, YAML::EmitterStyle::value) override {}
  void OnMapEnd() override {}
};

void town_row(const char* format, const std::string& small_file, const std::string& large_file) {
  ProcessCost small, large;
  repeat(
      [&] {
        small.measure(solve_command(small_file));
        large.measure(solve_command(large_file));
      },
      3);
  fmt::print("| {} | {:.0f} | {:.0f} | {:.0f} | {:.0f} | {:.1f} |\n", format, small.time.median(),
             small.megabytes.median(), large.time.median(), large.megabytes.median(),
             large.time.median() / small.time.median());
}

void solve_alone(const std::string& file) {
  const Network network = read_network(file, Catalogue());
  Samples one, two;
  int iterations = 0;
  repeat(
      [&] {
        one.add(milliseconds([&] { iterations = Solver(network, {1}).solve().iterations; }));
        two.add(milliseconds([&] { Solver(network, {2}).solve(); }));
      },
      3);
  fmt::print("| {} nodes | {} | {:.0f} | {:.0f} |\n", network.nodes().size(), iterations,
             one.median(), two.median());
}

}  // namespace

void towns(const std::string& folder) {
  fmt::print(
      "| town, whole process | 100,000 nodes ms | peak MB | 1,000,000 nodes ms | peak MB "
      "| ratio |\n|---|--:|--:|--:|--:|--:|\n");
  hundred_thousand.write_inp(folder + "/small.inp");
  million.write_inp(folder + "/large.inp");
  town_row(".inp", folder + "/small.inp", folder + "/large.inp");
  hundred_thousand.write_csv(folder + "/small.yaml");
  million.write_csv(folder + "/large.yaml");
  town_row("CSV", folder + "/small.yaml", folder + "/large.yaml");
  fmt::print(
      "\n| town, solve alone | iterations | one thread ms | two threads ms |\n|---|--:|--:|--:|\n");
  solve_alone(folder + "/small.inp");
  solve_alone(folder + "/large.inp");
}

void yaml_reading(const std::string& folder) {
  const std::string file = folder + "/town.yaml";
  hundred_thousand.write_yaml(file);
  ProcessCost ours;
  Samples bare;
  repeat(
      [&] {
        ours.measure(solve_command(file));
        bare.add(milliseconds([&] {
          std::ifstream text(file);
          IgnoreEvents handler;
          YAML::Parser(text).HandleNextDocument(handler);
        }));
      },
      3);
  fmt::print(
      "| YAML | read and solve ms | peak MB | bare event parse ms | ratio "
      "|\n|---|--:|--:|--:|--:|\n"
      "| 100,000 nodes | {:.0f} | {:.0f} | {:.0f} | {:.2f} |\n",
      ours.time.median(), ours.megabytes.median(), bare.median(),
      ours.time.median() / bare.median());
}

}  // namespace zetaflow::bench
