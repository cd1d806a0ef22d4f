#include "solver/studies/sweep.hpp"

#include <algorithm>
#include <zetaflow/solver.hpp>

#include "tests/studies/sketch.hpp"

using namespace zetaflow;
using namespace zetaflow::studies;
using namespace zetaflow::test;

namespace {

bool same(const SweepRow& a, const SweepRow& b) {
  const auto same_cell = [](const SweepCell& x, const SweepCell& y) {
    return x.reading == y.reading &&
           (x.value == y.value || (std::isnan(x.value) && std::isnan(y.value)));
  };
  return a.number == b.number && a.error == b.error && a.warnings == b.warnings &&
         std::ranges::equal(a.cells, b.cells, same_cell);
}

Sweep failures_of(const std::string& name) {
  const Network network = sketch(sample(name)).network;
  return failure_sweep(network, overview_columns(network));
}

}  // namespace

TEST_CASE(
    "each failure gives what a cold solve of it gives, and one without a solution stops no other") {
  const Sweep sweep = failures_of("sizing/hanoi.yaml");
  const SweepResult result = run_sweep(sweep);
  REQUIRE(result.rows.size() == 34);
  CHECK(result.rows[0].error == "demand_cut_off");
  double worst = unbounded;
  for (Index link = 0; link < 34; ++link) {
    Network network = sweep.operating_cases[0].network;
    network.set_closed(link, true);
    const Solution cold = solve(network);
    REQUIRE(result.rows[link].converged == cold.converged);
    if (!cold.converged) continue;
    const double lowest =
        std::ranges::min(std::span(cold.nodes).subspan(1), {}, &NodeResult::pressure).pressure;
    CHECK(result.rows[link].cells[0].value == near(lowest));
    worst = std::min(worst, lowest);
  }
  CHECK(result.rows[*result.worst[0].lowest].cells[0].value == near(worst));
}

TEST_CASE("rows are the same to the last bit whatever the threads and shards") {
  for (const char* name :
       {"sizing/hanoi.yaml", "pump-station.yaml", "sprinkler-grid.yaml", "manifold.yaml"}) {
    const Sweep sweep = failures_of(name);
    const SweepResult whole = run_sweep(sweep, {.threads = 1});
    CHECK(std::ranges::equal(whole.rows, run_sweep(sweep, {.threads = 3}).rows, same));
    std::size_t seen = 0;
    for (std::size_t shard = 0; shard < 4; ++shard) {
      for (const SweepRow& row : run_sweep(sweep, {2, shard, 4}).rows) {
        CHECK(same(row, whole.rows[row.number]));
        ++seen;
      }
    }
    CHECK(seen == whole.rows.size());
  }
}

TEST_CASE("a value that is refused fails its own case, and leaves no trace on the next") {
  const Network network = sketch(drain).network;
  const Variable k = variable_at(network, "out.k"), head = variable_at(network, "tank.head");
  const std::vector<SweepCase> cases{{.name = "", .values = {{head, 40}, {k, -1}}},
                                     {.name = "", .values = {{k, 9}}},
                                     {.name = "", .values = {{head, 5}}}};
  const SweepResult result = run_sweep({{{"", network}},
                                        cases.size(),
                                        [&](std::size_t i) { return cases[i]; },
                                        {{"flow", readings_at(network, "out.flow")}}},
                                       {.threads = 1});
  CHECK(result.rows[0].error == "bad_input");
  CHECK(result.rows[1].cells[0].value == near(drain_flow(10, 9)));
  CHECK(result.rows[2].cells[0].value == near(drain_flow(5, 4)));
}
