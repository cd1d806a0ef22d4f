// A regulator as an outside author would write it, from the public header alone.
#include <zetaflow/plugin.hpp>

namespace {
using namespace zetaflow::plugin;

struct ReducingValve {
  static constexpr About about{
      .id = "acme.reducing_valve",
      .title = "Reducing valve rated by its Kv",
      .category = "valve",
      .source = "The definition of Kv",
      .formula = "ΔP = 1 bar (ρ / 1000 kg/m³) (Q / Kv)² when wide open",
  };
  static constexpr Parameter parameters[]{
      diameter,
      Parameter("kvs", Dimension::flow, "Flow of water that loses 1 bar when wide open").positive(),
      Parameter("outlet_pressure", Dimension::pressure, "Pressure to hold downstream"),
  };
  static constexpr Example examples[]{
      {"Half of Kv loses a quarter of a bar",
       "flow=20m3/h diameter=50mm kvs=40m3/h outlet_pressure=2bar density=1000kg/m3 viscosity=1cP",
       "pressure_loss=0.25bar", 1e-9}};

  Bore bore;
  double kvs, outlet_pressure;

  explicit ReducingValve(const Inputs& in)
      : bore{in["diameter"]}, kvs(in["kvs"]), outlet_pressure(in["outlet_pressure"]) {}

  [[nodiscard]] Traits traits() const {
    return {.inlet_area = bore.area,
            .minimum_flow = 0,
            .regulates = Regulates::downstream_pressure,
            .setting = outlet_pressure};
  }

  [[nodiscard]] Dual loss(Dual flow, const Fluid& fluid, Sheet /*sheet*/) const {
    return 1e5 * (fluid.density / 1000) * (flow / kvs) * abs(flow / kvs);
  }
};

}  // namespace

ZETAFLOW_EXPORT(ReducingValve)
