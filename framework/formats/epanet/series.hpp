// The named series of a model: its [PATTERNS] and [CURVES].
#pragma once

#include <unordered_map>
#include <vector>

#include "framework/formats/epanet/clock.hpp"

namespace zetaflow::epanet {

class Patterns {
 public:
  Patterns(Sections& sections, const Clock& clock);

  /// The multiplier at time zero.
  [[nodiscard]] std::optional<double> find(std::string_view id) const;
  /// That of the pattern that a field names, or `otherwise` when the field is empty.
  [[nodiscard]] double named(const Line& line, std::size_t field, double otherwise) const;

 private:
  std::unordered_map<std::string_view, double> multipliers_;
};

/// In the file's units, which depend on what the curve is used for.
struct CurvePoint {
  double x = 0;
  double y = 0;
};
using Curve = std::vector<CurvePoint>;

class Curves {
 public:
  explicit Curves(Sections& sections);

  [[nodiscard]] const Curve* find(std::string_view id) const;
  /// One point or more, with x rising.
  [[nodiscard]] const Curve& named(const Line& line, std::size_t field) const;

 private:
  std::unordered_map<std::string_view, Curve> curves_;
};

/// Straight between the points and on beyond the ends. Needs two points.
double extended(const Curve& curve, double x);

/// A component's table.
std::vector<double> rows_of(const Curve& curve, const Unit& x, const Unit& y);

}  // namespace zetaflow::epanet
