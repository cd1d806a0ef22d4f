// Calls a plugin without trusting it, and keeps note of where.
#pragma once

#include <set>
#include <string>
#include <vector>
#include <zetaflow/minor_loss.hpp>

#include "framework/conformance/conformance.hpp"

namespace zetaflow::conformance {

/// Thrown by a check to stop at the first thing that it finds wrong.
struct Fault {
  std::string rule;
  std::string message;
};

/// The outputs of one call, with room behind them to catch a write past the end.
class Outputs {
 public:
  explicit Outputs(std::size_t count);

  double* data() { return numbers_.data(); }
  double operator[](std::size_t i) const { return numbers_[i]; }
  /// Throws a Fault unless exactly the outputs were written, with finite numbers.
  void verify(std::string_view what) const;
  void blank();

 private:
  std::vector<double> numbers_;
};

/// Each call throws a Fault if the plugin fails or gives anything but finite numbers.
class Probe {
 public:
  explicit Probe(Position& position) : position_(position) {}

  /// Says what the calls that follow are about.
  void aim(const Arguments& arguments, const Fluid& fluid);

  Dual loss(const MinorLoss& law, double flow);
  /// The losses at the ports, with their derivatives along `direction`.
  std::vector<Dual> losses(const MultiPortLoss& law, std::span<const double> inflows,
                           std::span<const double> direction);
  /// Notes the names on a sheet, and checks its warning codes.
  void read(const CalculationSheet& sheet);

  [[nodiscard]] const Fluid& fluid() const { return fluid_; }
  [[nodiscard]] Position& position() const { return position_; }
  [[nodiscard]] std::size_t evaluations() const { return evaluations_; }
  [[nodiscard]] bool has_seen(const std::string& name) const { return names_.contains(name); }

 private:
  Position& position_;
  Fluid fluid_;
  Outputs loss_{1}, slope_{1};
  std::size_t evaluations_ = 0;
  std::set<std::string> names_;
};

}  // namespace zetaflow::conformance
