#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>
#include <zetaflow/plugin.hpp>

namespace zetaflow::plugin {

/// A curve with a continuous slope through the given points, which rises, falls and turns only
/// where they do (the PCHIP of Fritsch and Butland). Beyond the ends it goes straight on.
class MonotoneCubic {
 public:
  /// Two or more points, with `x` strictly rising.
  MonotoneCubic(std::vector<double> x, std::vector<double> y)
      : x_(std::move(x)), y_(std::move(y)), slopes_(x_.size()) {
    const std::size_t last = x_.size() - 1;
    slopes_.front() = last == 1 ? chord(0) : end_slope(0, 1);
    slopes_.back() = last == 1 ? chord(0) : end_slope(last - 1, last - 2);
    for (std::size_t i = 1; i < last; ++i) slopes_[i] = inner_slope(i);
  }

  Dual operator()(Dual x) const {
    if (!(x > x_.front())) return y_.front() + slopes_.front() * (x - x_.front());
    if (x >= x_.back()) return y_.back() + slopes_.back() * (x - x_.back());
    const auto i =
        static_cast<std::size_t>(std::upper_bound(x_.begin(), x_.end(), x.value) - x_.begin()) - 1;
    const Dual along = x - x_[i];
    const Dual t = along / width(i);
    const double square = 3 * chord(i) - 2 * slopes_[i] - slopes_[i + 1];
    const double cube = slopes_[i] + slopes_[i + 1] - 2 * chord(i);
    return y_[i] + along * (slopes_[i] + t * (square + t * cube));
  }

  /// The same, but level beyond the ends.
  [[nodiscard]] Dual held(Dual x) const { return (*this)(min(max(x, x_.front()), x_.back())); }

 private:
  [[nodiscard]] double width(std::size_t i) const { return x_[i + 1] - x_[i]; }
  [[nodiscard]] double chord(std::size_t i) const { return (y_[i + 1] - y_[i]) / width(i); }

  /// A weighted harmonic mean of the two chords; level at a turning point.
  [[nodiscard]] double inner_slope(std::size_t i) const {
    const double before = chord(i - 1), after = chord(i);
    if (before * after <= 0) return 0;
    const double first = 2 * width(i) + width(i - 1), second = width(i) + 2 * width(i - 1);
    return (first + second) / (first / before + second / after);
  }

  /// The parabola's through the three end points, limited so as to keep the shape.
  [[nodiscard]] double end_slope(std::size_t outer, std::size_t inner) const {
    const double share = width(outer) / (width(outer) + width(inner));
    const double slope = chord(outer) + share * (chord(outer) - chord(inner));
    if (slope * chord(outer) <= 0) return 0;
    return std::abs(slope) > 3 * std::abs(chord(outer)) ? 3 * chord(outer) : slope;
  }

  std::vector<double> x_, y_, slopes_;
};

}  // namespace zetaflow::plugin
