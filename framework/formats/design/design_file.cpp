#include "framework/formats/design/design_file.hpp"

#include <algorithm>

#include "framework/design/same_place.hpp"
#include "framework/formats/design/requirements.hpp"
#include "framework/formats/design/vary.hpp"
#include "framework/formats/reading/parameters.hpp"

namespace zetaflow {
namespace {

std::optional<Value> block_of(const NetworkFile& file) {
  return file.document ? Value(*file.document).find("design") : std::nullopt;
}

/// With `design`, it reads `vary` as well.
std::vector<Requirement> read_block(const NetworkFile& file, std::string_view scenario,
                                    Design* design) {
  const auto block = block_of(file);
  if (!block) return {};
  Reader reader(file.notation);
  Fields fields(reader, *block, "'design'");
  const auto catalogues = fields.take_as_written("catalogues");
  const auto vary = fields.take_as_written("vary");
  const auto require = fields.take_as_written("require");
  if (catalogues && !catalogues->is_map() && !catalogues->is_null()) {
    reader.report(*catalogues, "'catalogues' must be a map by name",
                  "write 'NAME:' above the rows");
  }
  fields.finish();
  if (design != nullptr && vary) read_vary(reader, *vary, catalogues, file, *design);
  std::vector<Requirement> requirements;
  if (require) requirements = read_require(reader, *require, file, scenario);
  reader.problems.throw_if_any();
  return requirements;
}

bool gives(const Value& change, std::string_view name) {
  return change.find(name) || (!alternative_to(name).empty() && change.find(alternative_to(name)));
}

/// A scenario may set a variable to the very value that the sketch happens to have.
bool is_named(const sections::Changes& changes, const Network& network, const Variable& variable) {
  const Address address = address_of(network, variable);
  const bool on_link = address.kind == ElementKind::link;
  const sections::Changes::ById& by_id = on_link ? changes.links : changes.nodes;
  const auto found = by_id.find(address.id);
  if (found == by_id.end()) return false;
  return std::ranges::any_of(found->second, [&](const Value& change) {
    if (variable.kind == Variable::Kind::pressure || variable.kind == Variable::Kind::head) {
      return gives(change, "head") || gives(change, "pressure") || gives(change, "static_pressure");
    }
    if (variable.part == 0 && gives(change, address.name)) return true;
    const auto parts = change.find("parts");
    return parts && std::ranges::any_of(parts->entries(), [&](const Entry& part) {
             const std::string_view label = part.key.text();
             return (label == address.part || label == std::to_string(variable.part + 1)) &&
                    gives(part.value, address.name);
           });
  });
}

/// That of a part may follow from a bore that the scenario sets further up its line.
bool differs(const Network& base, const Network& network, const Variable& variable) {
  if (!has_same_place(base, network, variable)) return true;
  if (variable.kind == Variable::Kind::rated_flow) {
    return value_of(base, variable) != value_of(network, variable);
  }
  const Law* law = law_of(base, variable);
  if (law == nullptr) return false;
  const Arguments before = law->arguments(), after = law_of(network, variable)->arguments();
  return !std::ranges::equal(before.given(variable.parameter), after.given(variable.parameter));
}

void note_overrides(const NetworkFile& base, Design& design) {
  std::vector<Variable> varied;
  varied.reserve(design.adjustments.size());
  for (const Adjustment& each : design.adjustments) varied.push_back(each.variable);
  for (const Selection& each : design.selections) {
    std::ranges::copy(variables_of(base.network, each), std::back_inserter(varied));
  }
  Reader reader;
  const sections::Scenarios scenarios(reader, Value(*base.document).find("scenarios"));
  for (OperatingCase& operating : std::span(design.cases).subspan(1)) {
    const sections::Changes changes = scenarios.changes_of(operating.name);
    std::ranges::copy_if(varied, std::back_inserter(operating.overridden),
                         [&](const Variable& each) {
                           return is_named(changes, base.network, each) ||
                                  differs(base.network, operating.network, each);
                         });
  }
}

}  // namespace

std::vector<Requirement> read_requirements(const NetworkFile& file, std::string_view scenario) {
  Design unused;
  return read_block(file, scenario, scenario.empty() ? &unused : nullptr);
}

OperatingCase read_operating_case(const NetworkFile& base, const Catalogue& catalogue,
                                  std::string_view scenario) {
  if (scenario == base_case)
    return {std::string(scenario), base.network, read_block(base, "", nullptr)};
  NetworkFile file = read_scenario(base, catalogue, scenario);
  std::vector<Requirement> requirements = read_block(file, scenario, nullptr);
  return {std::string(scenario), std::move(file.network), std::move(requirements)};
}

std::vector<OperatingCase> read_operating_cases(const NetworkFile& base,
                                                const Catalogue& catalogue) {
  std::vector<OperatingCase> cases{read_operating_case(base, catalogue, base_case)};
  for (const std::string& name : base.scenarios)
    cases.push_back(read_operating_case(base, catalogue, name));
  return cases;
}

Design read_design(const NetworkFile& base, const Catalogue& catalogue) {
  if (!block_of(base)) {
    throw InputError(
        {{"the file has no 'design' block",
          base.document ? "add one, with 'vary' and 'require'; see docs/sizing-guide.md"
                        : "convert it to YAML, and add one with 'vary' and 'require'",
          base.sources.front()->name()}});
  }
  Design design;
  read_block(base, "", &design);
  design.cases = read_operating_cases(base, catalogue);
  if (std::ranges::all_of(design.cases,
                          [](const auto& each) { return each.requirements.empty(); })) {
    throw InputError({base.document->source().problem(block_of(base)->place().offset,
                                                      "the design requires nothing",
                                                      "list what must hold under 'require'")});
  }
  note_overrides(base, design);
  return design;
}

}  // namespace zetaflow
