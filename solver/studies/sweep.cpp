#include "solver/studies/sweep.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <thread>
#include <zetaflow/errors.hpp>
#include <zetaflow/solver.hpp>

#include "framework/design/fitting_bores.hpp"
#include "framework/design/same_place.hpp"
#include "framework/network/switching.hpp"
#include "solver/share_out.hpp"

namespace zetaflow::studies {
namespace {

using Take = SweepColumn::Take;

SweepCell cell_of(const Network& network, const Solution& solution, const SweepColumn& column) {
  SweepCell cell;
  for (Index i = 0; i < column.readings.size(); ++i) {
    const double value = measure(network, solution, column.readings[i]);
    if (std::isnan(value)) continue;
    if (column.take == Take::outflow) {
      cell.value = std::fmax(cell.value, 0) + std::max(value, 0.0);
    } else if (std::isnan(cell.value) ||
               (column.take == Take::lowest ? value < cell.value : value > cell.value)) {
      cell = {value, i};
    }
  }
  return cell;
}

/// The solution that the variants of an operating case start from, found by whoever needs it first.
class Starts {
 public:
  explicit Starts(const Sweep& sweep) : sweep_(sweep), starts_(sweep.operating_cases.size()) {}

  const Solution& of(Index operating_case) {
    Start& start = starts_[operating_case];
    const std::scoped_lock lock(start.mutex);
    if (!start.solution) {
      start.solution = Solver(sweep_.operating_cases[operating_case].network).solve();
    }
    return *start.solution;
  }

 private:
  struct Start {
    std::mutex mutex;
    std::optional<Solution> solution;
  };

  const Sweep& sweep_;
  std::vector<Start> starts_;
};

/// One thread's copy of an operating case, which it changes and changes back.
class Workbench {
 public:
  explicit Workbench(const OperatingCase& operating)
      : given_(operating), network_(operating.network), solver_(network_), bores_(network_) {
    // A solver keeps its first ordering, and that must not be one of whichever case comes first.
    solver_.solve();
  }

  [[nodiscard]] const OperatingCase& given() const { return given_; }
  [[nodiscard]] const Network& network() const { return network_; }

  Solution solve(const SweepCase& variant, const Solution& start) {
    for (const auto& [link, closed] : variant.closures) network_.set_closed(link, closed);
    for (const auto& [variable, value] : variant.values) set_value(network_, variable, value);
    for (const auto& [variable, value] : variant.values) {
      if (variable.kind == Variable::Kind::part) bores_.follow(network_, variable.element);
    }
    if (variant.values.empty() && variant.closures.empty()) return start;
    return start.converged ? solver_.solve(start) : solver_.solve();
  }

  void restore(const SweepCase& variant) {
    const Network& original = given_.network;
    const auto refit = [&](Index at) { network_.set_fitting_law(at, original.fittings()[at].law); };
    for (const auto& [link, closed] : variant.closures) {
      network_.set_closed(link, original.links()[link].closed);
    }
    for (const auto& [variable, value] : variant.values) {
      const Index element = variable.element;
      if (variable.kind == Variable::Kind::part) {
        network_.set_parts(element, original.parts(element));
        for (const auto& follower : bores_.of(element)) refit(follower.bore.element);
      } else if (variable.kind == Variable::Kind::fitting) {
        refit(element);
      } else if (variable.kind == Variable::Kind::head) {
        network_.set_elevation(element, original.nodes()[element].elevation);
        network_.set_pressure(element, original.nodes()[element].pressure);
      } else {
        set_value(network_, variable, value_of(original, variable));
      }
    }
  }

 private:
  const OperatingCase& given_;
  Network network_;
  Solver solver_;
  FittingBores bores_;
};

void fail(SweepRow& row, std::string error, std::string message) {
  row.converged = false;
  row.error = std::move(error);
  row.message = std::move(message);
  std::ranges::fill(row.cells, SweepCell{});
}

void tabulate(const Sweep& sweep, const Workbench& bench, const Solution& solution, SweepRow& row) {
  row.converged = solution.converged;
  for (const Diagnostic& each : solution.diagnostics) {
    if (each.severity == Severity::error) {
      if (row.error.empty()) fail(row, each.code, each.message);
    } else if (std::ranges::count(row.warnings, each.code) == 0) {
      row.warnings.push_back(each.code);
    }
  }
  if (!row.converged) return;
  std::optional<Network> switched;
  if (!solution.switched.empty()) switched = with_switches(bench.network(), solution.switched);
  const Network& network = switched ? *switched : bench.network();
  for (std::size_t i = 0; i < sweep.columns.size(); ++i) {
    row.cells[i] = cell_of(network, solution, sweep.columns[i]);
  }
  row.broken = std::ranges::count_if(bench.given().requirements, [&](const Requirement& each) {
    return !check(network, solution, each).met();
  });
}

class Worker {
 public:
  Worker(const Sweep& sweep, const SweepOptions& options, Starts& starts)
      : sweep_(sweep), options_(options), starts_(starts) {}

  SweepRow run(std::size_t number) {
    SweepRow row{number, sweep_.make_case(number)};
    row.cells.resize(sweep_.columns.size());
    const OperatingCase& operating = sweep_.operating_cases[row.sweep_case.operating_case];
    const Network& first = sweep_.operating_cases.front().network;
    for (const auto& [variable, value] : row.sweep_case.values) {
      if (has_same_place(first, operating.network, variable)) continue;
      fail(row, "bad_input",
           address_of(first, variable).text() + " cannot be set in this scenario");
      return row;
    }
    if (!bench_ || &bench_->given() != &operating) bench_.emplace(operating);
    try {
      Solution solution = bench_->solve(row.sweep_case, starts_.of(row.sweep_case.operating_case));
      if (options_.review && solution.converged) review(bench_->network(), solution);
      tabulate(sweep_, *bench_, solution, row);
    } catch (const InputError& error) {
      fail(row, "bad_input", error.problems().front().message);
    } catch (const PluginError& error) {
      fail(row, "plugin_failed", error.what());
      bench_.reset();
      return row;
    }
    bench_->restore(row.sweep_case);
    return row;
  }

 private:
  const Sweep& sweep_;
  const SweepOptions& options_;
  Starts& starts_;
  std::optional<Workbench> bench_;
};

WorstCases worst_of(std::span<const SweepRow> rows, std::size_t column) {
  WorstCases worst;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double value = rows[i].cells[column].value;
    if (std::isnan(value)) continue;
    if (!worst.lowest || value < rows[*worst.lowest].cells[column].value) worst.lowest = i;
    if (!worst.highest || value > rows[*worst.highest].cells[column].value) worst.highest = i;
  }
  return worst;
}

}  // namespace

SweepResult run_sweep(const Sweep& sweep, const SweepOptions& options) {
  const std::size_t count = sweep.case_count > options.shard
                                ? (sweep.case_count - options.shard - 1) / options.shards + 1
                                : 0;
  SweepResult result{std::vector<SweepRow>(count), {}};
  Starts starts(sweep);
  std::atomic<std::size_t> next = 0, done = 0;
  const auto work = [&] {
    Worker worker(sweep, options, starts);
    for (std::size_t i = next++; i < count; i = next++) {
      result.rows[i] = worker.run(options.shard + i * options.shards);
      if (options.progress) options.progress(++done, count);
    }
  };
  const std::size_t threads =
      options.threads > 0 ? options.threads : std::thread::hardware_concurrency();
  const std::size_t workers = std::max<std::size_t>(std::min(threads, count), 1);
  share_out(static_cast<unsigned>(workers), [&](unsigned /*share*/) { work(); });
  for (std::size_t i = 0; i < sweep.columns.size(); ++i) {
    result.worst.push_back(worst_of(result.rows, i));
  }
  return result;
}

}  // namespace zetaflow::studies
