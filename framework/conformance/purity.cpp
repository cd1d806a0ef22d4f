#include "framework/conformance/purity.hpp"

#include <algorithm>
#include <cstring>

#include "framework/conformance/laws.hpp"

namespace zetaflow::conformance {
namespace {

bool identical(const std::vector<Dual>& a, const std::vector<Dual>& b) {
  return std::ranges::equal(
      a, b, [](Dual x, Dual y) { return x.value == y.value && x.slope == y.slope; });
}

}  // namespace

void check_repeatable(const Law& law, const Evaluation& original, const Evaluation& twin) {
  const auto* const bytes = static_cast<const char*>(law.instance());
  const std::string before(bytes, law.component().table->instance_size);
  const std::vector<Dual> first = original(1);
  for (const double share : {-1.0, 1e-3, 7.0}) {
    original(share);
    if (std::memcmp(before.data(), bytes, before.size()) != 0) {
      throw Fault{"purity", "evaluating the law changes its instance, which threads share"};
    }
    if (!identical(first, original(1))) {
      throw Fault{"purity", "the same call gives another result the second time"};
    }
  }
  if (!identical(first, twin(1))) {
    throw Fault{"purity", "two instances with the same parameters give different results"};
  }
}

void check_purity(const MinorLoss& law, Probe& probe) {
  const auto evaluation = [&probe](const MinorLoss& which) {
    return [&probe, which](double share) {
      const Traits traits = which.traits();
      const double flow = share * working_flow(which);
      return std::vector{
          probe.loss(which, std::clamp(flow, traits.minimum_flow, traits.maximum_flow))};
    };
  };
  check_repeatable(law, evaluation(law), evaluation(MinorLoss(law.arguments())));
}

}  // namespace zetaflow::conformance
