// Tries designs out: every operating case with its own network and solver.
#pragma once

#include <deque>
#include <functional>
#include <map>

#include "framework/design/design.hpp"
#include "solver/studies/linearisation.hpp"
#include "solver/studies/measure.hpp"

namespace zetaflow::studies {

/// A product as one link would have it.
struct Choice {
  Index product = 0;
  double cost = 0;
  std::vector<std::vector<Part>> lines;  ///< One for each case.
};

/// One requirement in one case.
struct Condition {
  Index operating_case = 0;
  const Requirement* requirement = nullptr;
  Span accepted;
  double scale = 1;
};

struct Candidate {
  std::vector<Index> choices;  ///< For each selection, a position in Rig::choices().
  std::vector<double> values;  ///< For each adjustment.
};

struct Trial {
  Candidate candidate;
  double cost = 0;
  bool solved = false;  ///< The parts took their values, and every case converged.
  /// A solve gave up without a cause, so nothing is known of this candidate.
  bool in_doubt = false;
  /// For each condition: NaN if undetermined, and one that meets it if it has lapsed.
  std::vector<double> readings{};
  std::vector<bool> lapsed{};
  double violation = unbounded;  ///< The sum of the scaled misses.

  [[nodiscard]] bool feasible() const { return violation == 0; }
  /// Feasible and cheaper, or else nearer to feasible.
  [[nodiscard]] bool beats(const Trial& other) const {
    return violation != other.violation ? violation < other.violation : cost < other.cost;
  }
  /// The same by more than rounding.
  [[nodiscard]] bool improves_on(const Trial& other) const {
    return other.feasible() ? feasible() && cost < other.cost * (1 - 1e-12)
                            : violation < other.violation * (1 - 1e-3);
  }
};

enum class Start : std::uint8_t { warm, cold };

class Rig {
 public:
  /// Throws InputError if a link takes no product of its catalogue. The design must outlive it.
  explicit Rig(const Design& design);

  [[nodiscard]] const Design& design() const { return *design_; }
  /// The products that the link's parts take, cheapest first.
  [[nodiscard]] std::span<const Choice> choices(std::size_t selection) const {
    return choices_[selection];
  }
  [[nodiscard]] std::span<const Condition> conditions() const { return conditions_; }
  [[nodiscard]] double cost_of(std::span<const Index> choices) const;
  /// Those of each adjustment, narrowed to what its component takes with these choices.
  std::vector<Span> bounds(std::span<const Index> choices);
  /// Each case of each trial counts as one.
  [[nodiscard]] std::size_t solves() const { return solves_; }

  /// Puts the candidate into the networks. False if a component refuses it.
  bool apply(const Candidate& candidate);
  /// Why apply() last failed.
  [[nodiscard]] const std::string& refusal() const { return refusal_; }
  Trial run(const Candidate& candidate, Start start = Start::warm);

  [[nodiscard]] const Network& network(std::size_t operating_case) const {
    return benches_[operating_case].network;
  }
  /// At the last trial, which must have been solved.
  Linearisation& linearisation(std::size_t operating_case);
  [[nodiscard]] bool is_overridden(std::size_t operating_case, const Variable& variable) const;

 private:
  struct Bench {
    explicit Bench(const Network& given) : network(given), solver(network), bores(network) {}

    Network network;
    Solver solver;
    FittingBores bores;
    Solution solution;
    std::optional<Linearisation> linearisation;
  };

  /// All that the design decides about one link.
  struct LinkPlan {
    Index link = 0;
    std::optional<std::size_t> selection{};
    std::vector<std::size_t> adjustments{};
  };

  void plan_links();
  [[nodiscard]] bool is_applied(const LinkPlan& plan, const Candidate& candidate) const;
  void adjust(std::size_t operating_case, std::size_t adjustment, const Candidate& candidate);
  void apply_to(std::size_t operating_case, const Candidate& candidate);
  bool solve_case(Bench& bench, Start start, Trial& trial);
  void take_readings(const Bench& bench, std::size_t count, Trial& trial) const;

  const Design* design_;
  std::deque<Bench> benches_;
  std::vector<std::vector<Choice>> choices_;
  std::vector<Condition> conditions_;
  std::vector<LinkPlan> plans_;
  std::map<std::pair<std::size_t, Index>, Span> known_bounds_;  ///< By adjustment and choice.
  std::optional<Candidate> applied_;
  std::string refusal_;
  std::size_t solves_ = 0;
};

/// Asked between solves, with the best trial so far; false ends the search.
using KeepGoing = std::function<bool(const Trial& best)>;

}  // namespace zetaflow::studies
