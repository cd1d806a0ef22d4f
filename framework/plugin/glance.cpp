#include "framework/plugin/glance.hpp"

#include <bit>
#include <cstring>

#include "framework/plugin/plugin_failure.hpp"
#include "framework/plugin/validity.hpp"

namespace zetaflow {
namespace {

struct Watch {
  std::span<const zf_range> validity;
  Glance seen{};
  std::uint64_t in_range = 0;  ///< A bit for each of the first ranges.
};

/// Most names differ in their first letter.
bool is_same(const char* name, const char* other) {
  return name[0] == other[0] && std::strcmp(name, other) == 0;
}

void watch_value(void* host, const char* name, const char* /*label*/, std::uint32_t /*dimension*/,
                 double value) {
  Watch& watch = *static_cast<Watch*>(host);
  if (is_same(name, "vena_contracta_velocity")) watch.seen.jet_velocity = value;
  for (std::size_t i = 0; i < std::min<std::size_t>(watch.validity.size(), 63); ++i) {
    if (!is_same(name, watch.validity[i].name)) continue;
    watch.in_range &= ~(std::uint64_t{1} << i);
    watch.in_range |= std::uint64_t{within(watch.validity[i], value)} << i;
  }
}

void watch_warning(void* host, const char* code, const char* message) {
  static_cast<Watch*>(host)->seen.warnings.push_back(
      {Severity::warning, code, ElementKind::none, "", message});
}

}  // namespace

Glance glance(const MinorLoss& law, const Duty& duty, const Fluid& fluid) {
  const Component& component = law.component();
  Watch watch{component.validity};
  if (const auto describe = component.two_port->describe; describe != nullptr) {
    const zf_fluid liquid = to_abi(fluid);
    const zf_duty point{duty.flow, duty.pressure_loss, duty.inlet_pressure};
    const zf_sheet sink{&watch, watch_value, watch_warning};
    ErrorSlot error;
    if (describe(law.instance(), &liquid, &point, &sink, &error) != 0) {
      blame(component, "failed to write its sheet: " + message_of(error));
    }
  }
  // A range that is broken, or that names something the plugin did not write, needs the full sheet.
  if (static_cast<std::size_t>(std::popcount(watch.in_range)) != watch.validity.size()) {
    watch.seen.warnings = law.sheet(duty, fluid).warnings;
  }
  return std::move(watch.seen);
}

}  // namespace zetaflow
