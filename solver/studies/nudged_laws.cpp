#include "solver/studies/nudged_laws.hpp"

#include <algorithm>
#include <cmath>

#include "framework/plugin/plugin_failure.hpp"
#include "solver/studies/linearisation.hpp"

namespace zetaflow::studies {

void NudgedLaws::begin(const Component& component) {
  if (component_ == &component && slots_.size() < capacity) return;
  flush();
  component_ = &component;
  values_.resize(component.parameters.size());
  stride_ = (component.table->instance_size + sizeof(Cell) - 1) / sizeof(Cell);
  storage_.resize(std::max(storage_.size(), stride_ * (capacity + values_.size())));
}

void NudgedLaws::queue(const void* instance, double flow, const Slot& slot) {
  instances_.push_back(instance);
  flows_.push_back(flow);
  slots_.push_back(slot);
}

/// Turns `step` round if the component refuses it. Null if it refuses both ways.
const void* NudgedLaws::build_nudged(std::size_t parameter, double& step) {
  const zf_value original = values_[parameter];
  const Parameter& declared = component_->parameters[parameter];
  void* const instance = storage_.data() + built_ * stride_;
  const auto build = [&] {
    const double nudged = *original.numbers + step;
    if (nudged < declared.minimum || nudged > declared.maximum) return false;
    values_[parameter].numbers = &nudged;
    ErrorSlot error;
    const bool taken = component_->table->construct(instance, values_.data(), &error) == 0;
    values_[parameter] = original;
    return taken;
  };
  if (!build()) {
    step = -step;
    if (!build()) return nullptr;
  }
  ++built_;
  return instance;
}

void NudgedLaws::add(const Part& part, Variable place, double flow, double influence) {
  const Component& component = part.law.component();
  begin(component);
  const Arguments arguments = part.law.arguments();
  for (std::size_t i = 0; i < values_.size(); ++i) {
    const std::span<const double> given = arguments.given(i);
    const double& fallback = component.parameters[i].default_value;
    values_[i] = given.empty() ? zf_value{&fallback, std::isnan(fallback) ? 0U : 1U}
                               : zf_value{given.data(), given.size()};
  }
  const std::size_t original = slots_.size();
  const double weight = influence * part.count;
  if (influence != 0) queue(part.law.instance(), flow, {results_->size(), original, weight});
  results_->push_back({{Variable::Kind::loss_factor, place.element, place.part}, 1});
  for (place.parameter = 0; place.parameter < values_.size(); ++place.parameter) {
    const Parameter& parameter = component.parameters[place.parameter];
    if (!parameter.is_number() || values_[place.parameter].count == 0) continue;
    const double value = *values_[place.parameter].numbers;
    if (influence != 0) {
      double step = step_for(parameter, value);
      const void* const nudged = build_nudged(place.parameter, step);
      if (nudged == nullptr) continue;
      queue(nudged, flow, {results_->size(), original, weight / step});
    }
    results_->push_back({place, value});
  }
}

void NudgedLaws::evaluate(const Fluid& fluid, std::vector<double>& losses) {
  losses.assign(instances_.size(), unknown);
  slopes_.resize(instances_.size());
  const zf_fluid liquid = to_abi(fluid);
  ErrorSlot error;
  if (component_->two_port->evaluate(instances_.size(), instances_.data(), &liquid, flows_.data(),
                                     losses.data(), slopes_.data(), &error) != 0) {
    blame(*component_, "failed with a parameter slightly changed: " + message_of(error));
  }
  if (!std::ranges::all_of(losses, [](double loss) { return std::isfinite(loss); })) {
    blame(*component_, "gave NaN or infinity with a parameter slightly changed");
  }
}

void NudgedLaws::flush() {
  if (slots_.empty()) return;
  evaluate(fluid_, losses_);
  std::size_t originals = 0;
  for (std::size_t i = 0; i < slots_.size(); ++i) {
    const Slot slot = slots_[i];
    const double change = i == slot.original ? losses_[i] : losses_[i] - losses_[slot.original];
    (*results_)[slot.result].derivative = slot.weight * change;
    if (i != slot.original) continue;
    // The parts as they are move to the front, for a second batch in a thicker fluid.
    instances_[originals] = instances_[i];
    flows_[originals] = flows_[i];
    slots_[originals++] = slot;
  }
  instances_.resize(originals);
  Fluid thicker = fluid_;
  const double step = step_for({}, fluid_.viscosity);
  thicker.viscosity += step;
  evaluate(thicker, thicker_losses_);
  for (std::size_t i = 0; i < originals; ++i) {
    by_viscosity_ += slots_[i].weight * (thicker_losses_[i] - losses_[slots_[i].original]) / step;
  }
  clear();
}

void NudgedLaws::clear() {
  if (built_ > 0 && component_->table->destruct != nullptr) {
    for (std::size_t i = 0; i < built_; ++i) component_->table->destruct(&storage_[i * stride_]);
  }
  built_ = 0;
  slots_.clear();
  instances_.clear();
  flows_.clear();
}

}  // namespace zetaflow::studies
