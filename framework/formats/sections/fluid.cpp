#include <fmt/core.h>

#include <cmath>
#include <zetaflow/fluids.hpp>

#include "framework/formats/sections/settings.hpp"
#include "framework/network/rules.hpp"
#include "framework/text/strings.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow::sections {
namespace {

constexpr double room_temperature = 293.15;
constexpr double ocean_salinity = 0.035;

struct Mixture {
  std::string_view id, title, share;
  Fluid (*model)(double share, double temperature);
  double usual_share = unknown;
};

constexpr Mixture mixtures[]{
    {"ethylene_glycol", "ethylene glycol", "concentration", ethylene_glycol},
    {"propylene_glycol", "propylene glycol", "concentration", propylene_glycol},
    {"sea_water", "sea water", "salinity", sea_water, ocean_salinity},
    {"seawater", "sea water", "salinity", sea_water, ocean_salinity},
};

double read_temperature(Fields& keys) {
  return keys.quantity("temperature", Dimension::temperature).value_or(room_temperature);
}

std::string at_temperature(std::string_view name, double temperature) {
  return fmt::format("{} at {:g} °C", name, std::round((temperature - 273.15) * 100) / 100 + 0.0);
}

NamedFluid read_water(Fields& keys, std::string_view name_key) {
  const double temperature = read_temperature(keys);
  // On a command line, `pressure` would too easily be taken for the duty's.
  const std::string_view key = name_key == "name" ? "pressure" : "fluid_pressure";
  const auto gauge = keys.quantity(key, Dimension::pressure);
  NamedFluid named{{}, at_temperature("water", temperature)};
  keys.reader().problems.attempt(keys.place_of(gauge ? key : "temperature"), [&] {
    named.fluid =
        gauge ? water(temperature, *gauge + keys.reader().notation.conditions.ambient_pressure)
              : water(temperature);
  });
  return named;
}

NamedFluid read_mixture(Fields& keys, const Mixture& mixture) {
  const double temperature = read_temperature(keys);
  const bool required = std::isnan(mixture.usual_share);
  const auto value = required ? keys.need(mixture.share, "the share by mass, such as 30 %")
                              : keys.take(mixture.share);
  const auto typed = value ? keys.reader().quantity(*value, Dimension::number) : std::nullopt;
  const double share = typed.value_or(mixture.usual_share);
  if (std::isnan(share)) return {};
  NamedFluid named{
      {},
      at_temperature(fmt::format("{} ({:g} % by mass)", mixture.title, 100 * share), temperature)};
  keys.reader().problems.attempt(keys.place(),
                                 [&] { named.fluid = mixture.model(share, temperature); });
  return named;
}

/// Over the model's, if there is one; else density and a viscosity are needed.
void read_properties(Fields& keys, Fluid& fluid, bool modelled) {
  Reader& reader = keys.reader();
  const auto read = [&](std::string_view key, Dimension dimension, bool needed,
                        std::string_view meaning) {
    const auto value = needed ? keys.need(key, meaning) : keys.take(key);
    const auto number = value ? reader.quantity(*value, dimension) : std::nullopt;
    if (!number || *number > 0) return number;
    reader.report(*value, fmt::format("'{}' cannot be {}", key, clipped(value->text())),
                  "give a value above 0");
    return std::optional<double>();
  };
  fluid.density =
      read("density", Dimension::density, !modelled, "such as 870 kg/m3").value_or(fluid.density);
  const bool kinematic = keys.has("kinematic_viscosity");
  fluid.viscosity = read("viscosity", Dimension::viscosity, !modelled && !kinematic,
                         "such as 44 cP; or give 'kinematic_viscosity'")
                        .value_or(fluid.viscosity);
  if (const auto nu = read("kinematic_viscosity", Dimension::kinematic_viscosity, false, "")) {
    fluid.viscosity = *nu * fluid.density;
  }
  if (kinematic && keys.has("viscosity")) {
    reader.problems.add(keys.place_of("kinematic_viscosity"), "the fluid has two viscosities",
                        "keep one");
  }
  if (const auto value =
          keys.take(keys.has("vapor_pressure") ? "vapor_pressure" : "vapour_pressure")) {
    fluid.vapour_pressure = reader.absolute_pressure(*value).value_or(unknown);
  }
}

void report_unknown_fluid(Fields& keys, std::string_view name_key, std::string_view name) {
  Suggestion suggestion(name);
  suggestion.consider("water");
  for (const Mixture& mixture : mixtures) suggestion.consider(mixture.id);
  keys.reader().problems.add(
      keys.place_of(name_key), fmt::format("unknown fluid '{}'", clipped(name)),
      suggestion.remedy("use water, ethylene_glycol, propylene_glycol or sea_water, "
                        "or give its density and viscosity"));
  for (const std::string_view key : {"temperature", "concentration", "salinity"}) keys.take(key);
}

void refuse_idle_temperature(Fields& keys) {
  if (const auto value = keys.take("temperature")) {
    keys.reader().report(*value, "a temperature has no effect on a fluid given by its properties",
                         "remove it, and give the properties at that temperature");
  }
}

}  // namespace

NamedFluid read_fluid(Fields& keys, std::string_view name_key) {
  const auto name = keys.text(name_key);
  const std::string id = snake_case(name.value_or("water"));
  const bool has_properties =
      keys.has("density") || keys.has("viscosity") || keys.has("kinematic_viscosity");
  const auto* mixture = std::ranges::find(mixtures, id, &Mixture::id);
  const bool is_water = id == "water" && (name || !has_properties);
  const bool by_properties = has_properties && !is_water && mixture == std::end(mixtures);
  NamedFluid named;
  if (is_water) {
    named = read_water(keys, name_key);
  } else if (by_properties) {
    named.name = name.value_or("");
    refuse_idle_temperature(keys);
  } else if (mixture != std::end(mixtures)) {
    named = read_mixture(keys, *mixture);
  } else {
    report_unknown_fluid(keys, name_key, *name);
  }
  if (has_properties && !by_properties) named.name += ", with properties as given";
  read_properties(keys, named.fluid, !by_properties);
  const bool complete = !std::isnan(named.fluid.density) && !std::isnan(named.fluid.viscosity);
  if (!complete ||
      !keys.reader().problems.attempt(keys.place(), [&] { rules::check(named.fluid); })) {
    named.fluid = water();
  }
  return named;
}

void override_fluid(Fields& keys, const Value& changes) {
  const bool only_name = changes.is_text() && !changes.is_null();
  const auto name = changes.find("name");
  const auto old_name = keys.peek("name");
  const bool renamed = name && (!old_name || old_name->text() != name->text());
  const bool has_density = changes.find("density").has_value();
  if (only_name || renamed || (has_density && !keys.has("density"))) {
    const auto temperature = keys.peek("temperature");
    keys.reset(changes.place());
    if (temperature && !has_density)
      keys.add({{"temperature", temperature->place()}, *temperature});
  }
  if (only_name) return keys.add({{"name", changes.place()}, changes});
  if (changes.find("viscosity")) keys.erase("kinematic_viscosity");
  if (changes.find("kinematic_viscosity")) keys.erase("viscosity");
  keys.set_all(changes);
}

}  // namespace zetaflow::sections
