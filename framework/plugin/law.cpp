#include <fmt/core.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cstring>
#include <zetaflow/errors.hpp>
#include <zetaflow/minor_loss.hpp>

#include "framework/plugin/packed_values.hpp"
#include "framework/plugin/plugin_failure.hpp"

namespace zetaflow {
namespace {

// One allocation holds the reference count, the plugin's object and then the packed arguments: a
// network may have a million of these.
struct alignas(16) Cell {
  std::byte bytes[16];
};

std::size_t cells_for(std::size_t bytes) { return (bytes + sizeof(Cell) - 1) / sizeof(Cell); }

const double* packed_after(const void* instance, const Component& component) {
  return reinterpret_cast<const double*>(static_cast<const Cell*>(instance) +
                                         cells_for(component.table->instance_size));
}

[[noreturn]] void refuse_missing(const Component& component, const Parameter& parameter) {
  throw ParameterError(parameter.name, fmt::format("'{}' needs '{}'", component.id, parameter.name),
                       fmt::format("add {}: {}", parameter.name, parameter.description));
}

[[noreturn]] void refuse_construction(const Component& component, const zf_error& error) {
  // By convention the remedy follows the cause after a semicolon.
  const std::string message = message_of(error);
  const std::size_t split = message.find("; ");
  throw ParameterError(
      std::string(error.parameter, strnlen(error.parameter, sizeof error.parameter)),
      fmt::format("{}: {}", component.id, message.substr(0, split)),
      split != std::string::npos ? message.substr(split + 2)
                                 : fmt::format("see 'zetaflow components {}'", component.id));
}

void construct(void* instance, const Component& component, const double* packed) {
  boost::container::small_vector<zf_value, 16> values(component.parameters.size(),
                                                      boost::container::default_init);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const Parameter& parameter = component.parameters[i];
    if (const std::span<const double> given = unpack(component, packed, i); !given.empty()) {
      values[i] = {given.data(), given.size()};
    } else if (parameter.optional) {
      values[i] = {&parameter.default_value, std::isnan(parameter.default_value) ? 0U : 1U};
    } else {
      refuse_missing(component, parameter);
    }
  }
  ErrorSlot error;
  if (component.table->construct(instance, values.data(), &error) != 0)
    refuse_construction(component, error);
}

}  // namespace

Law::Law(const Arguments& arguments) : component_(&arguments.component()) {
  const std::size_t own = cells_for(component_->table->instance_size);
  const std::size_t bytes = arguments.packed_.size() * sizeof(double);
  auto block = std::make_shared_for_overwrite<Cell[]>(own + cells_for(bytes));
  Cell* const cells = block.get();
  std::ranges::copy(arguments.packed_, reinterpret_cast<double*>(cells + own));
  construct(cells, *component_, arguments.packed_.data());
  if (const auto destruct = component_->table->destruct) {
    instance_ = {cells, [block, destruct](void* instance) { destruct(instance); }};
  } else {
    instance_ = std::move(block);
  }
}

Arguments Law::arguments() const {
  const double* packed = packed_after(instance(), *component_);
  Arguments arguments(*component_);
  arguments.packed_.assign(packed,
                           packed + table_offset(*component_, packed, arguments.packed_.size()));
  return arguments;
}

double Law::parameter(std::string_view name) const {
  const auto position = component_->find_parameter(name);
  if (!position || !component_->parameters[*position].columns.empty()) return unknown;
  const double given = packed_after(instance(), *component_)[*position];
  return std::isnan(given) ? component_->parameters[*position].default_value : given;
}

}  // namespace zetaflow
