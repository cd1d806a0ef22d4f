#include "framework/formats/design/catalogues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/formats/reading/parameters.hpp"
#include "framework/physics/pipe_mass.hpp"
#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

/// A plain number, or one for each length: "12 /ft".
double read_cost(Reader& reader, const Value& value) {
  const std::size_t slash = value.text().find('/');
  double cost = 0;
  if (slash == std::string_view::npos) {
    cost = reader.quantity(value, Dimension::number).value_or(0);
  } else {
    reader.problems.attempt(value.place(), [&] {
      cost = parse_quantity(trimmed(value.text().substr(0, slash)), Dimension::number) /
             parse_quantity("1 " + std::string(value.text().substr(slash + 1)), Dimension::length);
    });
  }
  if (cost < 0 || cost > 1e15) {
    reader.report(value, fmt::format("a cost cannot be {}", clipped(value.text())),
                  "give one from 0 to 1e15");
  }
  return cost;
}

std::optional<Product> read_row(Reader& reader, const Value& row, const Component& component) {
  const std::size_t problems = reader.problems.count();
  Fields fields(reader, row, "a row of a catalogue");
  Product product;
  if (const auto name = fields.take_as_written("name"))
    product.name = reader.text(*name).value_or("");
  const auto cost = fields.need("cost", "for each metre of a pipe, or else for each piece");
  if (cost) product.cost = read_cost(reader, *cost);
  Arguments arguments(component);
  read_parameters(fields, arguments);
  fields.finish();
  const auto text_of = [&](std::string_view key) {
    const auto value = row.find(key);
    return std::string(value ? value->text() : "");
  };
  for (std::size_t i = 0; i < component.parameters.size(); ++i) {
    const std::string& name = component.parameters[i].name;
    const std::span<const double> given = arguments.given(i);
    if (given.empty()) continue;
    product.values.push_back({name, {given.begin(), given.end()}, text_of(alternative_to(name))});
  }
  product.schedule = text_of("schedule");
  if (product.name.empty()) product.name = text_of("size");
  if (reader.problems.count() != problems) return std::nullopt;
  if (product.values.empty()) {
    reader.report(row, "this row changes nothing", "give it a parameter, such as diameter");
  }
  return product;
}

std::vector<Product> read_schedule(Reader& reader, const Value& catalogue, bool in_inches) {
  Fields fields(reader, catalogue, "a catalogue that is not a list of rows");
  const auto schedule = fields.need("schedule", "such as 40");
  const auto smallest = fields.take("min"), largest = fields.take("max");
  const auto price = fields.take("cost_per_kg");
  std::span<const PipeSize> sizes;
  if (!fields.finish() ||
      !reader.problems.attempt(schedule->place(), [&] { sizes = pipe_sizes(schedule->text()); })) {
    return {};
  }
  const double least = smallest ? read_size(reader, *smallest, schedule).value_or(0) : 0;
  const double most =
      largest ? read_size(reader, *largest, schedule).value_or(unbounded) : unbounded;
  const double for_each_kg = price ? read_cost(reader, *price) : 1;
  if (const auto end = smallest ? smallest : largest)
    in_inches = !same_letters(end->text().substr(0, 2), "DN");
  std::vector<Product> products;
  for (const PipeSize& size : sizes) {
    if (size.bore < least || size.bore > most) continue;
    const std::string name = in_inches ? size.nps_name() : size.dn_name();
    products.push_back({name,
                        for_each_kg * steel_mass(size),
                        {{"diameter", {size.bore}, name}},
                        std::string(schedule->text())});
  }
  if (products.empty()) reader.report(catalogue, "this min is above its max", "swap them");
  return products;
}

}  // namespace

std::vector<std::string_view> keys_of_catalogue(const Value& catalogue) {
  if (!catalogue.is_list()) return {"diameter"};
  std::vector<std::string_view> keys;
  for (const Value& row : catalogue.items()) {
    for (const Entry& entry : row.entries()) {
      const std::string_view key = entry.key.text();
      if (key == "name" || key == "cost" || key == "schedule") continue;
      if (std::ranges::count(keys, key) == 0) keys.push_back(key);
    }
  }
  return keys;
}

std::vector<Product> read_catalogue(Reader& reader, const Value& catalogue,
                                    const Component& component, const DisplayUnits& units) {
  if (catalogue.is_map())
    return read_schedule(reader, catalogue, units[Dimension::diameter].symbol == "in");
  std::vector<Product> products;
  for (const Value& row : reader.list(catalogue)) {
    if (auto product = read_row(reader, row, component)) products.push_back(std::move(*product));
  }
  if (catalogue.is_null() || (catalogue.is_list() && catalogue.size() == 0)) {
    reader.report(catalogue, "this catalogue is empty",
                  "add rows such as {diameter: 80 mm, cost: 21}");
  }
  return products;
}

}  // namespace zetaflow
