// A component's parameters from text, alike for YAML, CSV and the command line.
#pragma once

#include <zetaflow/component.hpp>

#include "framework/formats/reading/fields.hpp"

namespace zetaflow {

/// A key that may stand in for a parameter of any component.
struct Alternative {
  std::string_view parameter, key;
};

inline constexpr Alternative parameter_alternatives[]{
    {"diameter", "size"}, {"outlet_diameter", "outlet_size"}, {"roughness", "material"}};

/// A choice of false and true, which takes yes and no too.
bool is_switch(const Parameter& parameter);

/// Sets every parameter that `fields` gives, over what `arguments` has. `size` and `schedule` stand
/// for `diameter`, `outlet_size` for `outlet_diameter`, and `material` for `roughness`; `schedule`
/// is for a size that comes without one. Returns false after a problem.
bool read_parameters(Fields& fields, Arguments& arguments,
                     const std::optional<Value>& schedule = {});

/// The other key that can give a parameter, as `size` can `diameter`; empty if there is none.
std::string_view alternative_to(std::string_view parameter);

/// Makes Fields::finish() report each required parameter that still has no value.
void need_parameters(Fields& fields, const Arguments& arguments);

/// The bore of a nominal size. A missing schedule is reported.
std::optional<double> read_size(Reader& reader, const Value& size,
                                const std::optional<Value>& schedule);

/// Adds a law's objection at the key that it blames.
void report_refusal(const Fields& fields, const ParameterError& error);

/// A MinorLoss or MultiPortLoss, or nothing once its objection is reported.
template <class Kind>
std::optional<Kind> make_law(const Fields& fields, const Arguments& arguments) {
  try {
    return Kind(arguments);
  } catch (const ParameterError& error) {
    report_refusal(fields, error);
    return std::nullopt;
  }
}

/// Puts `changes` over a part's or link's keys, less those that the changes are alternatives to.
void override_parameters(Fields& fields, const Value& changes);

}  // namespace zetaflow
