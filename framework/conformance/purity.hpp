#pragma once

#include <functional>
#include <vector>
#include <zetaflow/minor_loss.hpp>

namespace zetaflow::conformance {

/// Evaluates a law at a share of its working flow.
using Evaluation = std::function<std::vector<Dual>(double share)>;

/// Throws a Fault if results depend on earlier calls, if calls change the instance, or if a twin
/// made from the same arguments differs.
void check_repeatable(const Law& law, const Evaluation& original, const Evaluation& twin);

}  // namespace zetaflow::conformance
