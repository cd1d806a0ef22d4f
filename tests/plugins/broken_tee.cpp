// A tee in which each leg has a loss of its own, with one fault as in broken.cpp.
#include <zetaflow/plugin.hpp>

extern "C" const char* const fault_name;

namespace {
using namespace zetaflow::plugin;

struct BrokenTee {
  static constexpr About about{.id = "broken.tee",
                               .title = "A tee with a fault",
                               .category = "tee",
                               .source = "None",
                               .formula = "ΔP = K ρw²/2 in each leg"};
  static constexpr Parameter parameters[]{diameter};
  static constexpr Port ports[]{{"run", "diameter"}, {"run", "diameter"}, {"branch", "diameter"}};
  static constexpr Example examples[]{
      {"1000 × 1²/2",
       "flows=[7.853981634L/s,-7.853981634L/s,0L/s] diameter=100mm density=1000kg/m3 viscosity=1cP",
       "pressure_loss_1=500Pa", 1e-8}};

  Bore bore;
  std::string_view fault = fault_name;

  explicit BrokenTee(const Inputs& in) : bore{in["diameter"]} {}

  [[nodiscard]] std::array<Dual, 3> losses(const std::array<Dual, 3>& inflows, const Fluid& fluid,
                                           Sheet /*sheet*/) const {
    std::array<Dual, 3> losses;
    for (std::size_t i = 0; i < 3; ++i) losses[i] = bore.dynamic_pressure(inflows[i], fluid);
    const Dual through = bore.dynamic_pressure(inflows[0], fluid);
    if (fault == "tee_jump" && inflows[2] > 0) losses[2] += 1e-3 * abs(through);
    if (fault == "tee_jacobian") losses[2] += 0.1 * through.value;
    if (fault == "tee_nan") losses[2] += through * inflows[2] / (abs(inflows[0]) + abs(inflows[1]));
    // A kink as the branch reverses, which a tee may have.
    losses[2] += 0.1 * abs(inflows[2]) * inflows[0] * fluid.density / (bore.area * bore.area);
    return losses;
  }
};

}  // namespace

ZETAFLOW_EXPORT(BrokenTee)
