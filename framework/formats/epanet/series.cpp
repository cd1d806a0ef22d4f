#include "framework/formats/epanet/series.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "framework/formats/epanet/unknown_id.hpp"

namespace zetaflow::epanet {

Patterns::Patterns(Sections& sections, const Clock& clock) {
  std::unordered_map<std::string_view, std::vector<double>> patterns;
  sections.each(Section::patterns, [&](const Line& line) {
    std::vector<double>& values = patterns[line[0]];
    for (std::size_t i = 1; i < std::max<std::size_t>(line.size(), 2); ++i) {
      values.push_back(line.number(i));
    }
  });
  for (const auto& [id, values] : patterns) {
    multipliers_[id] = values.empty() ? 1 : values[clock.period % std::ssize(values)];
  }
}

std::optional<double> Patterns::find(std::string_view id) const {
  const auto found = multipliers_.find(id);
  return found == multipliers_.end() ? std::nullopt : std::optional(found->second);
}

double Patterns::named(const Line& line, std::size_t field, double otherwise) const {
  if (line[field].empty()) return otherwise;
  if (const auto multiplier = find(line[field])) return *multiplier;
  refuse_id(line, field, "pattern", "[PATTERNS]", multipliers_,
            [](const auto& entry) { return entry.first; });
}

Curves::Curves(Sections& sections) {
  sections.each(Section::curves, [&](const Line& line) {
    Curve& curve = curves_[line[0]];
    const CurvePoint point{line.number(1), line.number(2)};
    if (!curve.empty() && point.x <= curve.back().x) {
      line.refuse(1, fmt::format("the x values of curve '{}' do not rise", clipped(line[0])),
                  "sort its points and remove repeats");
    }
    curve.push_back(point);
  });
}

const Curve* Curves::find(std::string_view id) const {
  const auto found = curves_.find(id);
  return found == curves_.end() || found->second.empty() ? nullptr : &found->second;
}

const Curve& Curves::named(const Line& line, std::size_t field) const {
  if (const Curve* curve = find(line[field])) return *curve;
  if (curves_.contains(line[field])) throw AlreadyReported{};
  refuse_id(line, field, "curve", "[CURVES]", curves_,
            [](const auto& entry) { return entry.first; });
}

double extended(const Curve& curve, double x) {
  const auto right = std::lower_bound(curve.begin() + 1, curve.end() - 1, x,
                                      [](CurvePoint point, double at) { return point.x < at; });
  const CurvePoint left = *(right - 1);
  return left.y + (right->y - left.y) / (right->x - left.x) * (x - left.x);
}

std::vector<double> rows_of(const Curve& curve, const Unit& x, const Unit& y) {
  std::vector<double> rows;
  for (const CurvePoint point : curve)
    rows.insert(rows.end(), {x.to_si(point.x), y.to_si(point.y)});
  return rows;
}

}  // namespace zetaflow::epanet
