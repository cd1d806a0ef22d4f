#include "framework/conformance/description.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <zetaflow/errors.hpp>

namespace zetaflow::conformance {
namespace {

/// Keys that stand beside a component's parameters in a network file or a calc line.
constexpr std::string_view reserved_keys[]{"id",
                                           "type",
                                           "name",
                                           "count",
                                           "from",
                                           "to",
                                           "parts",
                                           "status",
                                           "flow",
                                           "flows",
                                           "pressure_loss",
                                           "inlet_pressure",
                                           "fluid",
                                           "temperature",
                                           "concentration",
                                           "salinity",
                                           "density",
                                           "viscosity",
                                           "kinematic_viscosity",
                                           "vapour_pressure",
                                           "gravity"};
constexpr std::string_view categories[]{"pipe", "fitting", "valve", "pump", "equipment", "tee"};

bool is_port(const Component& component, std::string_view name) {
  if (component.multi_port == nullptr) return false;
  const std::span ports(component.multi_port->ports, component.multi_port->port_count);
  return std::ranges::any_of(ports, [&](const zf_port& port) { return port.name == name; });
}

bool default_is_allowed(const Component& component, const Parameter& parameter) {
  try {
    if (!std::isnan(parameter.default_value)) {
      Arguments(component).set(parameter.name, parameter.default_value);
    }
    return true;
  } catch (const ParameterError&) {
    return false;
  }
}

const char* flaw_of(const Component& component, const Parameter& parameter) {
  if (std::ranges::count(reserved_keys, parameter.name) > 0 || is_port(component, parameter.name)) {
    return "is named like a key of network files or of calc; rename it";
  }
  if (parameter.description.empty()) return "has no description";
  if (!(parameter.minimum <= parameter.maximum)) return "has limits that allow no value";
  if (!default_is_allowed(component, parameter)) return "has a default outside its own limits";
  return nullptr;
}

CalculationSheet sheet_of(const Calculation& calculation) {
  if (calculation.arguments.component().two_port == nullptr) {
    return MultiPortLoss(calculation.arguments).sheet(calculation.inflows, calculation.fluid);
  }
  return MinorLoss(calculation.arguments).sheet(calculation.duty, calculation.fluid);
}

void compare(const Assignment& expected, const SheetValue& line, double tolerance,
             const Fluid& fluid) {
  const double wanted = parse_quantity(expected.value, line.dimension, {.density = fluid.density});
  if (std::abs(line.value - wanted) <= (wanted != 0 ? tolerance * std::abs(wanted) : 1e-12)) return;
  const std::string_view symbol = si_symbol(line.dimension);
  throw Fault{"example",
              fmt::format("{} should be {}, but is {:.7g}{}{} (relative miss {:.2g}, allowed {:g})",
                          line.name, expected.value, line.value, symbol.empty() ? "" : " ", symbol,
                          std::abs(line.value / wanted - 1), tolerance)};
}

}  // namespace

std::vector<std::string> description_flaws(const Component& component) {
  std::vector<std::string> flaws;
  const auto insist = [&](bool holds, std::string flaw) {
    if (!holds) flaws.push_back(std::move(flaw));
  };
  insist(!component.title.empty(), "it has no title");
  insist(!component.version.empty(), "it has no version");
  insist(!component.source.empty(), "it names no source");
  insist(!component.formula.empty(), "it states no formula");
  insist(!component.examples.empty(), "it has no worked example, so its law cannot be checked");
  insist(std::ranges::count(categories, component.category) > 0,
         "its category is not pipe, fitting, valve, pump, equipment or tee");
  for (const Parameter& parameter : component.parameters) {
    if (const char* const flaw = flaw_of(component, parameter)) {
      flaws.push_back(fmt::format("the parameter '{}' {}", parameter.name, flaw));
    }
  }
  for (const zf_range& range : component.validity) {
    insist(range.minimum <= range.maximum,
           fmt::format("the validity range of '{}' is empty", range.name));
  }
  return flaws;
}

void check_example(const zf_example& example, const Calculation& calculation, Probe& probe) {
  if (*example.source == '\0') throw Fault{"example", "it names no source"};
  if (!(example.tolerance >= 0 && example.tolerance <= 0.25)) {
    throw Fault{"example", "its tolerance is relative, and must lie between 0 and 0.25"};
  }
  const std::vector<Assignment> expected = split_assignments(example.expected);
  if (expected.empty()) throw Fault{"example", "it expects nothing"};
  const CalculationSheet sheet = sheet_of(calculation);
  probe.read(sheet);
  for (const Assignment& assignment : expected) {
    const auto line = std::ranges::find(sheet.values, assignment.key, &SheetValue::name);
    if (line == sheet.values.end()) {
      throw Fault{"example", fmt::format("the sheet has no value '{}'", assignment.key)};
    }
    compare(assignment, *line, example.tolerance, calculation.fluid);
  }
}

}  // namespace zetaflow::conformance
