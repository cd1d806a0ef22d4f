// Mends a handbook law that jumps or sags, so that every pressure has exactly one flow.
//
// A law here is K·Re² as a function of Re: the loss without the fluid. Its exponent is its slope
// on log-log paper, 1 in laminar flow and 2 in fully turbulent flow.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "common/algebra.hpp"

namespace zetaflow::plugin {

/// A straight line on log-log paper between two points of a law, its ends eased into the law's own
/// slopes. Its exponent is nowhere below theirs or half its mean.
class Bridge {
 public:
  struct Pier {
    double reynolds, level, exponent;  ///< `level` is the logarithm of the law.
  };

  Bridge(Pier start, Pier end)
      : start_(start), end_(end), span_(log(end.reynolds / start.reynolds)) {
    const double mean = (end.level - start.level) / span_;
    const double ends = (start.exponent + end.exponent) / 2;
    const double share = std::min(mean / ends, 1.0) / 2;
    ease_ = share * span_;
    exponent_ = (mean - share * ends) / (1 - share);
  }

  [[nodiscard]] bool covers(Dual reynolds) const {
    return reynolds > start_.reynolds && reynolds < end_.reynolds;
  }

  Dual operator()(Dual reynolds) const {
    const Dual along = log(reynolds / start_.reynolds);
    const Dual first = max(ease_ - along, 0), last = max(along - span_ + ease_, 0);
    return exp(start_.level + exponent_ * along +
               (start_.exponent - exponent_) * (square(ease_) - square(first)) / (2 * ease_) +
               (end_.exponent - exponent_) * square(last) / (2 * ease_));
  }

 private:
  Pier start_, end_;
  double span_, ease_, exponent_;
};

/// Where a law changes formula. A bridge over a drop grows towards higher Re until it reaches
/// `both_ways_from`, and from there at both ends.
struct Jump {
  double reynolds;
  double both_ways_from = 0;
};

class Bridges {
 public:
  /// `jumps` rise. Between the first and the last, stretches where the law sags are bridged too.
  template <class Law>
  Bridges(const Law& law, std::initializer_list<Jump> jumps) {
    double reached = jumps.begin()->reynolds / margin;
    for (const Jump& jump : jumps) {
      while (reached * stride < jump.reynolds / margin) {
        const bool sags = pier(law, reached * stride).exponent < least_exponent;
        reached = sags ? build(law, reached, reached * stride, unbounded) : reached * stride;
      }
      if (reached < jump.reynolds) {
        reached = build(law, std::max(jump.reynolds / margin, end_), jump.reynolds * margin,
                        jump.both_ways_from);
      }
    }
  }

  /// Null where the law stands as printed.
  [[nodiscard]] const Bridge* at(Dual reynolds) const {
    if (reynolds >= end_) return nullptr;
    for (const Bridge& bridge : bridges_) {
      if (bridge.covers(reynolds)) return &bridge;
    }
    return nullptr;
  }

 private:
  static constexpr double margin = 1.02;  ///< The least reach of a bridge to either side.
  static constexpr double stride = 1.05;  ///< Of the searches.
  /// Newton's step is 1/exponent times the relative miss, so flatter laws throw it too far.
  static constexpr double least_exponent = 0.1, least_mean_exponent = 0.2;

  template <class Law>
  static Bridge::Pier pier(const Law& law, double reynolds) {
    const Dual level = log(law(Dual(reynolds, reynolds)));
    return {reynolds, level.value, level.slope};
  }

  /// Adds the narrowest bridge that covers `from` to `to` and rises enough. Returns its end.
  template <class Law>
  double build(const Law& law, double from, double to, double both_ways_from) {
    const double lead = std::max(both_ways_from / to, 1.0);
    const auto start = [&](double wider) {
      return pier(law, std::clamp(from * lead / wider, end_, from));
    };
    const auto fails = [&](double wider) {
      const Bridge::Pier a = start(wider), b = pier(law, to * wider);
      return b.exponent < least_exponent ||
             b.level - a.level < least_mean_exponent * log(b.reynolds / a.reynolds);
    };
    double enough = 1;
    while (fails(enough)) enough *= stride;
    // Bisecting keeps the law continuous in its geometry, which sizing relies on.
    for (double too_few = std::max(enough / stride, 1.0); enough - too_few > 1e-12 * enough;) {
      const double middle = (too_few + enough) / 2;
      (fails(middle) ? too_few : enough) = middle;
    }
    bridges_.emplace_back(start(enough), pier(law, to * enough));
    return end_ = to * enough;
  }

  std::vector<Bridge> bridges_;
  double end_ = 0;
};

}  // namespace zetaflow::plugin
