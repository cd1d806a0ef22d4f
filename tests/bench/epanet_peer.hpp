#pragma once

#include <string>

namespace zetaflow::bench {

/// A model in the libepanet2 that EPANET_LIB names, at an accuracy of 0.001 and with no report.
class EpanetModel {
 public:
  static bool available();

  static constexpr double usual_accuracy = 0.001;
  static constexpr double best_accuracy = 1e-8;  ///< The least that the toolkit accepts.

  explicit EpanetModel(const std::string& file, double accuracy = usual_accuracy);
  EpanetModel(const EpanetModel&) = delete;
  EpanetModel& operator=(const EpanetModel&) = delete;
  ~EpanetModel();

  /// EN_openH, EN_initH and EN_runH.
  void solve_cold();
  void close_hydraulics();
  /// EN_runH alone, from the flows of the last solve.
  void solve_warm();
  void scale_demand(const std::string& node, double factor);
  void scale_diameter(const std::string& link, double factor);
  [[nodiscard]] int iterations() const;

 private:
  void* project_ = nullptr;
};

}  // namespace zetaflow::bench
