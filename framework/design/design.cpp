#include "framework/design/design.hpp"

#include <algorithm>
#include <cmath>

namespace zetaflow {

std::vector<Variable> variables_of(const Network& network, const Selection& selection) {
  std::vector<Variable> variables;
  for (const Index part : selection.parts) {
    const Component& component = network.parts(selection.link)[part].law.component();
    for (Index i = 0; i < component.parameters.size(); ++i) {
      const auto sets_it = [&](const Product& product) {
        return std::ranges::count(product.values, component.parameters[i].name,
                                  &Product::Value::parameter) > 0;
      };
      if (std::ranges::none_of(*selection.products, sets_it)) continue;
      variables.push_back({Variable::Kind::part, selection.link, part, i});
    }
  }
  return variables;
}

std::vector<Part> line_with(std::span<const Part> before, std::span<const Variable> overridden,
                            const Selection& selection, const Product& product) {
  std::vector<Part> line(before.begin(), before.end());
  for (const Index part : selection.parts) {
    Arguments arguments = line[part].law.arguments();
    for (const Product::Value& value : product.values) {
      const auto position = arguments.component().find_parameter(value.parameter);
      if (!position) continue;
      const Variable variable{Variable::Kind::part, selection.link, part,
                              static_cast<Index>(*position)};
      if (std::ranges::count(overridden, variable) > 0) continue;
      arguments.set_at(*position, value.numbers);
    }
    replace_law(line, part, MinorLoss(arguments));
  }
  return line;
}

double cost_of(const Network& network, const Selection& selection, const Product& product) {
  double length = 0;
  for (const Index position : selection.parts) {
    const Part& part = network.parts(selection.link)[position];
    if (const double own = part.law.parameter("length"); own > 0) length += own * part.count;
  }
  return length > 0 ? product.cost * length : product.cost;
}

bool has_product(const Network& network, const Selection& selection, const Product& product) {
  const auto alike = [](double a, double b) { return std::abs(a - b) <= 1e-9 * std::abs(b); };
  return std::ranges::all_of(selection.parts, [&](Index part) {
    const Arguments arguments = network.parts(selection.link)[part].law.arguments();
    return std::ranges::all_of(product.values, [&](const Product::Value& value) {
      const auto position = arguments.component().find_parameter(value.parameter);
      return !position || std::ranges::equal(arguments.given(*position), value.numbers, alike);
    });
  });
}

}  // namespace zetaflow
