#pragma once

#include <cstddef>

#include "solver/studies/sensitivity.hpp"

namespace zetaflow::studies {

/// Differentiates the losses of many parts by all their parameters. It builds the nudged instances
/// in storage that it reuses and evaluates them in batches, so a parameter costs no allocation.
class NudgedLaws {
 public:
  NudgedLaws(const Fluid& fluid, std::vector<Sensitivity>& results)
      : fluid_(fluid), results_(&results) {}
  NudgedLaws(const NudgedLaws&) = delete;
  NudgedLaws& operator=(const NudgedLaws&) = delete;
  ~NudgedLaws() { clear(); }

  /// Appends the part's variables to the results, for a reading that gains `influence` for each
  /// pascal that the link loses. Their derivatives are complete after flush().
  void add(const Part& part, Variable place, double flow, double influence);
  void flush();
  /// The reading's derivative by the viscosity, through the parts flushed so far.
  [[nodiscard]] double by_viscosity() const { return by_viscosity_; }

 private:
  static constexpr std::size_t capacity = 256;
  struct alignas(16) Cell {
    std::byte bytes[16];
  };
  struct Slot {
    std::size_t result;
    std::size_t original;  ///< The slot of the part as it is.
    double weight;
  };

  void begin(const Component& component);
  void queue(const void* instance, double flow, const Slot& slot);
  const void* build_nudged(std::size_t parameter, double& step);
  void evaluate(const Fluid& fluid, std::vector<double>& losses);
  void clear();

  Fluid fluid_;
  std::vector<Sensitivity>* results_;
  const Component* component_ = nullptr;
  std::vector<zf_value> values_;
  std::vector<Cell> storage_;
  std::size_t stride_ = 0;
  std::size_t built_ = 0;
  std::vector<Slot> slots_;
  std::vector<const void*> instances_;
  std::vector<double> flows_, losses_, thicker_losses_, slopes_;
  double by_viscosity_ = 0;
};

}  // namespace zetaflow::studies
