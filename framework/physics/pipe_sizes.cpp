#include "framework/physics/pipe_sizes.hpp"

#include <fmt/format.h>

#include <cmath>
#include <zetaflow/errors.hpp>

#include "framework/physics/pipe_schedules.hpp"
#include "framework/physics/unit_table.hpp"
#include "framework/text/strings.hpp"
#include "framework/text/suggest.hpp"

namespace zetaflow {
namespace {

struct Material {
  std::string_view name;
  double roughness;
};

/// New pipe. From Binder (1973) as tabulated by eFunda, and fluids.friction, whose "Steel" is drawn
/// tubing and is left out; plastic and stainless steel from Neutrium's table of absolute roughness.
constexpr Material materials[]{
    {"steel", 45e-6},
    {"commercial_steel", 45e-6},
    {"carbon_steel", 45e-6},
    {"wrought_iron", 45e-6},
    {"stainless_steel", 30e-6},
    {"galvanised_steel", 152e-6},
    {"galvanised_iron", 152e-6},
    {"cast_iron", 259e-6},
    {"asphalted_cast_iron", 122e-6},
    {"drawn_tubing", 1.52e-6},
    {"copper", 1.52e-6},
    {"brass", 1.52e-6},
    {"lead", 1.52e-6},
    {"glass", 1.52e-6},
    {"plastic", 1.52e-6},
    {"pvc", 1.52e-6},
    {"polyethylene", 1.52e-6},
    {"concrete", 305e-6},
    {"rough_concrete", 3050e-6},
    {"riveted_steel", 914e-6},
    {"rough_riveted_steel", 9140e-6},
    {"wood_stave", 183e-6},
    {"rough_wood_stave", 914e-6},
};

bool consume_word(std::string_view& text, std::string_view word) {
  if (!same_letters(text.substr(0, word.size()), word)) return false;
  text = trimmed(text.substr(word.size()));
  return true;
}

struct Nominal {
  double number = 0;
  bool metric = false;
};

Nominal read_nominal(std::string_view size, std::string_view bare) {
  std::string_view rest = trimmed(size);
  const bool dn = consume_word(rest, "DN");
  const bool nps = !dn && consume_word(rest, "NPS");
  try {
    const auto [number, typed] = split_number(rest);
    const std::string_view unit = typed.empty() && !dn && !nps ? bare : typed;
    const Unit* length = look_up_unit(unit, Dimension::length);
    if (dn ? unit.empty() : !nps && same_letters(unit, "DN")) return {number, true};
    if (!dn && ((nps && unit.empty()) || same_letters(unit, "NPS") ||
                (length != nullptr && length->symbol == "in"))) {
      return {number, false};
    }
  } catch (const InputError&) {
    rest = {};  // Refused below, in the terms of a size.
  }
  throw ParameterError(
      "size", fmt::format("'{}' is not a nominal size", clipped(size)),
      "write the likes of DN80 or NPS 3; an inside diameter goes under 'diameter'");
}

}  // namespace

std::string PipeSize::dn_name() const { return fmt::format("DN{}", dn); }
std::string PipeSize::nps_name() const { return fmt::format("NPS {:g}", nps); }

std::vector<std::string_view> pipe_schedules() {
  std::vector<std::string_view> names;
  for (const schedules::Schedule& schedule : schedules::all) names.push_back(schedule.name);
  return names;
}

std::span<const PipeSize> pipe_sizes(std::string_view schedule) {
  std::string_view name = trimmed(schedule);
  for (const std::string_view word : {"schedule", "sch.", "sch"}) consume_word(name, word);
  if (name.ends_with(".0")) name.remove_suffix(2);
  for (const schedules::Schedule& known : schedules::all) {
    if (same_letters(known.name, name)) return known.sizes;
  }
  throw ParameterError("schedule", fmt::format("unknown schedule '{}'", clipped(schedule)),
                       fmt::format("use one of {}", fmt::join(pipe_schedules(), ", ")));
}

PipeSize pipe_size(std::string_view size, std::string_view schedule, std::string_view bare) {
  const auto [number, metric] = read_nominal(size, bare);
  const std::span<const PipeSize> sizes = pipe_sizes(schedule);
  std::vector<double> known;
  for (const PipeSize& pipe : sizes) {
    if ((metric ? pipe.dn : pipe.nps) == number) return pipe;
  }
  for (const PipeSize& pipe : sizes) known.push_back(metric ? pipe.dn : pipe.nps);
  throw ParameterError(
      "size", fmt::format("schedule {} has no size {}", clipped(schedule), clipped(size)),
      fmt::format("it has {} {:g}", metric ? "DN" : "NPS", fmt::join(known, ", ")));
}

std::vector<std::string_view> pipe_materials() {
  std::vector<std::string_view> names;
  for (const Material& material : materials) names.push_back(material.name);
  return names;
}

double material_roughness(std::string_view material) {
  std::string name = snake_case(material);
  if (name.starts_with("galvanized")) name[7] = 's';
  const auto* found = std::ranges::find(materials, name, &Material::name);
  if (found != std::end(materials)) return found->roughness;
  Suggestion suggestion(name);
  for (const Material& known : materials) suggestion.consider(known.name);
  throw InputError(fmt::format("unknown material '{}'", clipped(material)),
                   suggestion.remedy(fmt::format("give a 'roughness', or one of {}",
                                                 fmt::join(pipe_materials(), ", "))));
}

}  // namespace zetaflow
