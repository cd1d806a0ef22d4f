// Other parameters than the examples', at which a law must hold as well.
#pragma once

#include <cstdint>
#include <functional>
#include <random>
#include <span>
#include <vector>
#include <zetaflow/component.hpp>

namespace zetaflow::conformance {

/// The same numbers with every standard library, which its own distributions do not promise.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  double uniform(double low = 0, double high = 1) {
    return low + (high - low) * (static_cast<double>(engine_()) + 0.5) / 4294967296.0;
  }
  std::size_t below(std::size_t count) { return engine_() % count; }

 private:
  std::mt19937 engine_;
};

/// The examples' arguments; then those with each choice, each limit and each optional number in
/// turn; then up to `count` random ones. `accepts` says whether it could use them.
void for_each_variation(std::span<const Arguments> examples, unsigned count, Dice& dice,
                        const std::function<bool(const Arguments&)>& accepts);

}  // namespace zetaflow::conformance
