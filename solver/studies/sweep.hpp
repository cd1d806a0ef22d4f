// Solves many variants of a network on all cores, and tabulates chosen readings.
#pragma once

#include <functional>

#include "framework/design/design.hpp"
#include "solver/studies/measure.hpp"

namespace zetaflow::studies {

struct SweepCase {
  std::string name;
  Index operating_case = 0;  ///< The one that it starts from.
  std::vector<std::pair<Variable, double>> values{};
  std::vector<std::pair<Index, bool>> closures{};  ///< Links, and whether each is shut.
};

/// One reading, or the extreme of several.
struct SweepColumn {
  enum class Take : std::uint8_t {
    lowest,
    highest,
    outflow,  ///< The sum of those above zero.
  };

  std::string name;
  std::vector<Reading> readings;
  Take take = Take::lowest;

  [[nodiscard]] bool has_place() const { return readings.size() > 1 && take != Take::outflow; }
};

/// Cases are made when asked for, so that a long sweep need not hold them twice.
struct Sweep {
  std::vector<OperatingCase> operating_cases;
  std::size_t case_count = 0;
  std::function<SweepCase(std::size_t)> make_case;  ///< Called from many threads.
  std::vector<SweepColumn> columns{};
};

struct SweepCell {
  double value = unknown;
  Index reading = 0;  ///< Which of the column's gave it.
};

struct SweepRow {
  std::size_t number = 0;  ///< In the whole sweep, from 0.
  SweepCase sweep_case;
  bool converged = false;
  std::string error{};     ///< The code of the diagnostic, `bad_input` or `plugin_failed`.
  std::string message{};   ///< Why it failed.
  std::size_t broken = 0;  ///< How many requirements it breaks.
  std::vector<std::string> warnings{};  ///< Their codes, each once.
  std::vector<SweepCell> cells{};
};

/// The positions among the rows of a column's extremes; none if it has no value at all.
struct WorstCases {
  std::optional<std::size_t> lowest;
  std::optional<std::size_t> highest;
};

struct SweepResult {
  std::vector<SweepRow> rows;
  std::vector<WorstCases> worst;  ///< For each column.
};

struct SweepOptions {
  unsigned threads = 0;  ///< 0 for one a core.
  /// Only the cases whose number leaves `shard` when divided by `shards`.
  std::size_t shard = 0;
  std::size_t shards = 1;
  /// Whether to look for the warnings of review(), which takes longer than a warm solve.
  bool review = true;
  std::function<void(std::size_t done, std::size_t all)> progress{};  ///< From any thread.
};

/// Each case starts from the solution of its operating case, so a row is the same whatever the
/// threads and shards.
SweepResult run_sweep(const Sweep& sweep, const SweepOptions& options = {});

/// Each link shut in turn. Lower `case_count` for only the first few.
Sweep failure_sweep(const Network& network, std::vector<SweepColumn> columns);

/// The lowest pressure and the highest velocity, what leaves the network, and the flow through
/// each pump.
std::vector<SweepColumn> overview_columns(const Network& network);

}  // namespace zetaflow::studies
