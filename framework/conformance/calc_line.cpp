#include "framework/conformance/calc_line.hpp"

#include <fmt/core.h>

#include <numbers>

#include "framework/conformance/conformance.hpp"
#include "framework/formats/calculation.hpp"
#include "framework/text/shell.hpp"

namespace zetaflow::conformance {
namespace {

std::string quantity(double si, Dimension dimension) {
  // These units need no quotes, unlike some of those for display.
  switch (dimension) {
    case Dimension::diameter:
    case Dimension::roughness:
      return fmt::format("{:.12g}mm", si * 1e3);
    case Dimension::angle:
      return fmt::format("{:.12g}deg", si * 180 / std::numbers::pi);
    case Dimension::area:
      return fmt::format("{:.12g}m2", si);
    case Dimension::flow:
      return fmt::format("{:.12g}L/s", si * 1e3);
    case Dimension::density:
      return fmt::format("{:.12g}kg/m3", si);
    case Dimension::viscosity:
      return fmt::format("{:.12g}cP", si * 1e3);
    default:
      return fmt::format("{:.12g}{}", si, si_symbol(dimension));
  }
}

std::string list(std::span<const double> numbers, std::span<const Dimension> columns) {
  std::string text;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    text += (i == 0 ? "" : ",") + quantity(numbers[i], columns[i % columns.size()]);
  }
  return "[" + text + "]";
}

std::string value_text(const Parameter& parameter, std::span<const double> numbers) {
  if (!parameter.choices.empty()) return parameter.choices[static_cast<std::size_t>(numbers[0])];
  if (parameter.is_number()) return quantity(numbers[0], parameter.dimension);
  const std::size_t width = parameter.columns.size();
  std::string rows;
  for (std::size_t i = 0; i < numbers.size(); i += width) {
    rows += (i == 0 ? "" : ",") + list(numbers.subspan(i, width), parameter.columns);
  }
  return "[" + rows + "]";
}

std::string word(std::string_view key, std::string_view value) {
  return fmt::format(" {}={}", key, shell_word(std::string(value)));
}

}  // namespace

std::string calc_arguments(const Arguments& arguments, const Fluid& fluid) {
  const Component& component = arguments.component();
  std::string text = component.id;
  for (std::size_t i = 0; i < component.parameters.size(); ++i) {
    const Parameter& parameter = component.parameters[i];
    if (arguments.given(i).empty()) continue;
    text += word(parameter.name, value_text(parameter, arguments.given(i)));
  }
  return text + word("density", quantity(fluid.density, Dimension::density)) +
         word("viscosity", quantity(fluid.viscosity, Dimension::viscosity));
}

std::string calc_arguments(const Component& component, std::string_view words) {
  std::string text = component.id;
  for (const auto& [key, value] : split_assignments(words)) text += word(key, value);
  return text;
}

void Position::move_to(std::string_view arguments) {
  arguments_.assign(arguments);
  flow_count_ = 0;
}

void Position::move_to(std::span<const double> flows) {
  std::ranges::copy(flows, flows_.begin());
  flow_count_ = flows.size();
}

std::string Position::command() const {
  const std::string arguments = arguments_.text();
  if (arguments.empty()) return "";
  constexpr Dimension flow[]{Dimension::flow};
  const auto flows = std::span(flows_).first(std::min(flow_count_, flows_.size()));
  return "zetaflow calc " + arguments +
         (flows.empty()       ? ""
          : flows.size() == 1 ? word("flow", quantity(flows[0], Dimension::flow))
                              : word("flows", list(flows, flow)));
}

}  // namespace zetaflow::conformance
