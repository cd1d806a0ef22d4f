#include "solver/studies/least_cost/proof.hpp"

#include <algorithm>

namespace zetaflow::studies {
namespace {

/// Counting cannot be interrupted, so it must stay brief whatever the budget.
constexpr std::size_t most_counted = 5'000'000;

/// Counts through the combinations like an odometer, passing over those that cost too much.
class Combinations {
 public:
  explicit Combinations(const Rig& rig) : rig_(rig), choices_(rig.design().selections.size()) {}

  [[nodiscard]] const std::vector<Index>& choices() const { return choices_; }

  /// Moves to the first or next one that costs less than `ceiling`, if there is any.
  bool next(double ceiling) {
    if (!std::exchange(started_, true)) return (cost_ = rig_.cost_of(choices_)) < ceiling;
    for (std::size_t i = 0; i < choices_.size(); ++i) {
      const auto choices = rig_.choices(i);
      cost_ -= choices[choices_[i]].cost;
      ++choices_[i];
      if (choices_[i] == choices.size() || cost_ + choices[choices_[i]].cost >= ceiling) {
        choices_[i] = 0;
      }
      cost_ += choices[choices_[i]].cost;
      if (choices_[i] != 0) return true;
    }
    return false;
  }

 private:
  const Rig& rig_;
  std::vector<Index> choices_;
  double cost_ = 0;
  bool started_ = false;
};

double ceiling_of(const Trial& best) {
  return best.feasible() ? best.cost * (1 - 1e-12) : unbounded;
}

}  // namespace

Coverage exhaust(const Rig& rig, Ledger& ledger, std::size_t most) {
  std::size_t count = 0;
  for (Combinations cheaper(rig); cheaper.next(ceiling_of(ledger.best()));) {
    if (++count > std::min(most, most_counted)) return Coverage::partial;
  }
  // A goal seek that fails proves nothing about the values that it did not try.
  bool certain = count == 0 || rig.design().adjustments.empty();
  for (Combinations cheaper(rig); cheaper.next(ceiling_of(ledger.best()));) {
    if (!ledger.open()) return Coverage::partial;
    if (!certain && ledger.recall(cheaper.choices())) continue;
    const Trial trial = ledger.judge({cheaper.choices(), ledger.best().candidate.values});
    certain = certain && !trial.in_doubt;
  }
  return certain ? Coverage::proven : Coverage::complete;
}

}  // namespace zetaflow::studies
