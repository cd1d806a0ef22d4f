// A plain loss with one fault, which the library's own copy of fault_name.c picks. One object file
// serves them all, to keep the build short.
#include <chrono>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <thread>
#include <zetaflow/plugin.hpp>

extern "C" const char* const fault_name;

namespace {
using namespace zetaflow::plugin;

bool has(std::string_view fault) { return fault == fault_name; }

/// Rises from 0 to 1 as x goes from 0 to 1, with a continuous slope.
Dual step(Dual x) {
  const Dual t = min(max(x, Dual(0)), Dual(1));
  return t * t * (3 - 2 * t);
}

struct Broken {
  static constexpr About about{
      .id = "broken", .title = "A law with a fault", .source = "None", .formula = "ΔP = K ρw²/2"};
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("k", Dimension::number, "Loss coefficient").at_least(0),
      Parameter::choice("trim", "plain|fancy", "Makes no difference").or_default(0),
  };
  static constexpr Range validity[]{{"reynolds", 1e4, unbounded}};
  static constexpr Example examples[]{
      {"2 × 1000 × 1²/2", "flow=7.853981634L/s diameter=100mm k=2 density=1000kg/m3 viscosity=1cP",
       "pressure_loss=1kPa", 1e-8}};

  Bore bore;
  double k;
  bool fancy;
  std::string_view fault = fault_name;
  mutable double last_flow = 0;

  explicit Broken(const Inputs& in)
      : bore{in["diameter"]}, k(in["k"]), fancy(in.choice("trim") == 1) {}

  [[nodiscard]] Traits traits() const { return {.inlet_area = bore.area}; }

  /// What multiplies K. All leave the example alone, whose Reynolds number is 1e5.
  [[nodiscard]] Dual factor(Dual re, const Fluid& fluid) const {
    if (fault == "jump") return re > 3000 ? 1 : 0.9;
    if (fault == "small_jump") return re > 3e6 ? 1.00002 : 1;
    if (fault == "choice_jump") return fancy && re < 3000 ? 0.9 : 1;
    if (fault == "size_jump") return bore.diameter > 0.25 && re < 3000 ? 0.9 : 1;
    if (fault == "viscous_jump") return fluid.viscosity > 0.05 && re < 3000 ? 0.9 : 1;
    if (fault == "kink") return max(Dual(1), re / 3e5);
    if (fault == "falling") return 2 - step((re - 3000) / 300);
    if (fault == "narrow_bridge") return 0.5 + 0.5 * step((re - 3000) / 3e-4);
    if (fault == "bridge_slope") return 0.5 + 0.5 * step((re - 3000) / 3).value;
    if (fault == "nan") return re > 3e5 ? unknown : 1;
    if (fault == "nan_at_rest") return 1 + 1e-9 / re;
    return 1;
  }

  void misbehave(double flow) const {
    if (fault == "impure") last_flow = flow;
    if (flow >= 0) return;
    if (fault == "throws") throw std::runtime_error("no data for reverse flow");
    if (fault == "crash") std::abort();
    if (fault == "exits") std::_Exit(0);
    while (fault == "hang") std::this_thread::sleep_for(std::chrono::seconds(1));
  }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid, Sheet sheet) const {
    misbehave(flow.value);
    if (fault == "warning") sheet.warn("too_noisy", "it whistles");
    if (fault == "flat") flow = max(flow, Dual(0));
    Dual loss = k * factor(bore.reynolds(flow, fluid), fluid) * bore.dynamic_pressure(flow, fluid);
    if (fault == "wrong_slope") loss.slope *= 1.001;
    if (fault == "offset") loss += 1e-6;
    if (fault == "kink_at_rest") loss += (flow > 0 ? 1e-4 : 2e-4) * flow;
    if (fault == "jump_at_rest" && flow != 0) loss += flow > 0 ? 1e-6 : -1e-6;
    return loss;
  }

  static void evaluate(std::size_t count, const void* const* laws, const Fluid& fluid,
                       const double* flows, double* losses, double* slopes) {
    for (std::size_t i = 0; i < count; ++i) {
      const Broken& law = *static_cast<const Broken*>(laws[has("batch") ? 0 : i]);
      Dual loss = law.loss({flows[i], 1}, fluid, {});
      if (has("kernel") && flows[i] < 0) loss *= 2;
      losses[i] = loss.value;
      if (!has("unwritten")) slopes[i] = loss.slope;
    }
    if (has("overrun")) losses[count] = 0;
  }
};

zf_component description() {
  static const std::string id = std::string("broken.") + fault_name;
  static constexpr Example wrong{"A misprint", Broken::examples[0].inputs, "pressure_loss=1.1kPa",
                                 1e-3};
  static constexpr Range misnamed{"reynold", 1e4, unbounded};
  static constexpr zf_parameter clashing[]{
      Broken::parameters[0].abi(), Broken::parameters[1].abi(), Broken::parameters[2].abi(),
      Parameter("count", Dimension::number, "How many").or_default(1).abi()};
  zf_component table = detail::ComponentTable<Broken>::table;
  table.id = id.c_str();
  if (has("wrong_example")) table.examples = &wrong;
  if (has("no_example")) table.example_count = 0;
  if (has("no_source")) table.source = "";
  if (has("validity")) table.validity = &misnamed;
  if (has("reserved")) table.parameters = clashing, table.parameter_count = std::size(clashing);
  return table;
}

}  // namespace

extern "C" const void* zetaflow_plugin_table(const char* name, uint32_t revision) {
  static const zf_component table = description();
  if (has("crash_on_load")) std::abort();
  if (revision != (has("revision") ? 99 : ZF_REVISION)) return nullptr;
  if (std::string_view(name) == ZF_COMPONENT) return &table;
  return detail::find_table<Broken>(name, revision);
}
