#include <fmt/core.h>

#include <zetaflow/read.hpp>

#include "solver/studies/sensitivity.hpp"
#include "solver/studies/sweep.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/timing.hpp"

namespace zetaflow::bench {

void study_costs(const Files& models) {
  fmt::print(
      "| studies | cold solve ms | sensitivities | ms | in cold solves | links failed | one thread "
      "ms "
      "| two threads ms | ratio |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (const std::string& file : models) {
    const Network network = read_network(file, Catalogue());
    const auto nodes = network.nodes();
    const Reading reading{
        Reading::Kind::pressure,
        static_cast<Index>(std::ranges::max_element(nodes, {}, &Node::demand) - nodes.begin())};
    Samples cold, adjoint, one, two;
    std::size_t inputs = 0;
    repeat([&] {
      Solver solver(network);
      Solution solution;
      cold.add(milliseconds([&] { solution = solver.solve(); }));
      adjoint.add(milliseconds(
          [&] { inputs = studies::sensitivities(network, solver, solution, reading).size(); }));
    });
    studies::Sweep sweep = studies::failure_sweep(network, studies::overview_columns(network));
    sweep.case_count =
        std::min<std::size_t>(sweep.case_count, 1'000'000 / network.links().size() + 50);
    repeat(
        [&] {
          one.add(milliseconds([&] { studies::run_sweep(sweep, {.threads = 1}); }));
          two.add(milliseconds([&] { studies::run_sweep(sweep, {.threads = 2}); }));
        },
        3);
    fmt::print("| {} | {:.2f} | {} | {:.2f} | {:.1f} | {} | {:.0f} | {:.0f} | {:.2f} |\n",
               std::filesystem::path(file).stem().string(), cold.median(), inputs, adjoint.median(),
               adjoint.median() / cold.median(), sweep.case_count, one.median(), two.median(),
               one.median() / two.median());
  }
}

}  // namespace zetaflow::bench
