// Pipes by nominal size and schedule, and roughness by material.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace zetaflow {

struct PipeSize {
  double nps = 0;  ///< Nominal, in inches.
  int dn = 0;
  double bore = 0;

  [[nodiscard]] std::string dn_name() const;   ///< "DN80"
  [[nodiscard]] std::string nps_name() const;  ///< "NPS 3"
};

/// "40", "STD", "10S" and the others.
std::vector<std::string_view> pipe_schedules();
/// From small to large. Throws InputError for an unknown schedule.
std::span<const PipeSize> pipe_sizes(std::string_view schedule);
/// `size` is "DN80", "NPS 3" or "1 1/2 in". Throws ParameterError, blaming `size` or `schedule`.
/// A bare number is taken as `bare` says: "DN", "NPS" or "in".
PipeSize pipe_size(std::string_view size, std::string_view schedule, std::string_view bare = {});

std::vector<std::string_view> pipe_materials();
/// Throws InputError for an unknown material.
double material_roughness(std::string_view material);

}  // namespace zetaflow
