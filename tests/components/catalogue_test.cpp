#include <fstream>
#include <set>
#include <sstream>

#include "common/monotone_cubic.hpp"
#include "tests/components/parts.hpp"

namespace zetaflow::test {
namespace {

TEST_CASE("every handbook component agrees with reference.txt over a range of geometry") {
  std::ifstream file(ZETAFLOW_SOURCE_DIR "/tests/components/reference.txt");
  std::set<std::string> compared;
  std::string type, shared;
  double tolerance = 0;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with('=')) {
      std::istringstream words(line.substr(1));
      std::getline(words >> type >> tolerance, shared);
    } else if (const auto arrow = line.find("->"); arrow != std::string::npos && line[0] != '#') {
      std::string inputs = shared + " density=1000kg/m3 " + line.substr(0, arrow);
      if (inputs.find("viscosity") == std::string::npos) inputs += " viscosity=1cP";
      INFO(type, inputs);
      const CalculationSheet sheet = calc(type, inputs);
      for (const Assignment& expected : split_assignments(line.substr(arrow + 2))) {
        CHECK(sheet.value(expected.key) == about(std::stod(expected.value), tolerance));
      }
      compared.insert(type);
    }
  }
  CHECK(compared.size() >= 40);
  for (const Component* component : shelf().all()) {
    const bool ours = component->library.starts_with(ZETAFLOW_BINARY_DIR);
    INFO(component->id);
    if (ours && component->id.find('.') != std::string::npos)
      CHECK(compared.contains(component->id));
  }
}

TEST_CASE("fT rounds to Crane's table") {
  const std::pair<double, double> table[]{{15.76, 0.026},  {26.64, 0.022},  {52.48, 0.019},
                                          {102.26, 0.016}, {202.74, 0.014}, {381, 0.012},
                                          {875.9, 0.011}};
  for (const auto& [bore, ft] : table) {
    const auto sheet = calc("crane.gate_valve", fmt::format("flow=1L/s diameter={}mm", bore));
    CHECK(std::abs(sheet.value("ft") - ft) <= 0.0005);
  }
}

TEST_CASE("a check valve that the flow cannot lift is flagged, as in Crane's example 7.5") {
  const std::string line = "flow=300L/min diameter=77.9mm density=998.2kg/m3 viscosity=1cP";
  const auto full = calc("crane.lift_check_valve", line);
  CHECK(full.value("lift_velocity") == about(1.5825638));
  CHECK(warns(full, "outside_validity"));
  CHECK(calc("crane.lift_check_valve", line + " seat_diameter=62.7mm").warnings.empty());
}

TEST_CASE("an orifice meter reads as in Crane's example 7.23, solved by fluids") {
  const auto sheet = calc("iso5167.orifice",
                          "flow=105.739gpm diameter=102.26mm orifice_diameter=2in "
                          "tappings=d_and_d2 density=62.364lb/ft3 viscosity=1.1cP");
  CHECK(sheet.value("discharge_coefficient") == about(0.6067029));
  // 4.4 inches of mercury under water.
  CHECK(sheet.value("differential_pressure") == about(4.4 * (3386.389 - 248.84), 1e-4));
}

TEST_CASE("a part that changes the bore gives both areas") {
  const Traits traits =
      part("crane.reducer", "diameter=200mm outlet_diameter=100mm length=152mm").traits();
  CHECK(traits.inlet_area == about(0.03141593));
  CHECK(traits.outlet_area == about(0.007853982));
  CHECK(part("annular_duct", "diameter=200mm core_diameter=100mm length=1m roughness=0mm")
            .traits()
            .outlet_area == about(0.02356194));
}

TEST_CASE("a valve follows its table, and opening 0 is shut") {
  const std::string valve = "diameter=50mm kv=40 ";
  const auto kv = [&](const std::string& words) {
    return calc("valve", "flow=1L/s " + valve + words).value("kv_effective");
  };
  CHECK(kv("table=[[0.25,0.1],[0.5,0.3]] opening=0.5") == about(12));
  CHECK(kv("table=[[0.25,0.1],[0.5,0.3]] opening=1") == about(40));
  CHECK(kv("table=[[0.5,0.5]] opening=0.2") == about(8));
  for (const char* kind : {"linear", "equal_percentage", "table table=[[0,0.1],[1,1]]"}) {
    const Traits shut = part("valve", valve + "opening=0 characteristic=" + kind).traits();
    CHECK(shut.minimum_flow == 0);
    CHECK(shut.maximum_flow == 0);
  }
}

TEST_CASE("impossible geometry is refused with its cause") {
  const char* const cases[][3]{
      {"idelchik.rounded_grid", "hole_diameter=40mm holes=7 radius=1mm", "holes together"},
      {"idelchik.rounded_orifice", "orifice_diameter=100mm radius=1mm", "as large as the pipe"},
      {"idelchik.sharp_orifice", "orifice_diameter=50mm outlet_diameter=40mm", "outlet is smaller"},
      {"idelchik.sudden_contraction", "outlet_diameter=150mm", "use an expansion"},
      {"idelchik.sudden_expansion", "outlet_diameter=50mm", "use a contraction"},
      {"crane.reducer", "outlet_diameter=50mm", "`length` or `angle`"},
      {"crane.gate_valve", "seat_diameter=120mm", "seat is wider"},
      {"miller.bend", "radius=1.5mm roughness=0mm", "centre line"},
      {"iso5167.cone_meter", "cone_diameter=120mm", "no opening"},
      {"iso5167.wedge_meter", "gap=120mm", "no opening"},
      {"hooper.fitting", "style=gate_valve k1=300", "one set of constants"},
      {"valve", "opening=0.5", "give `kv` or `cv`"},
      {"valve", "kv=1 cv=1", "keep one"},
      {"valve", "kv=1 table=[[50,30]]", "above 1"},
      {"valve", "kv=1 table=[[0.5,0.3],[0.4,0.2]]", "must rise"},
  };
  for (const auto& [type, words, cause] : cases) {
    const std::string message = refusal(type, std::string("diameter=100mm ") + words);
    INFO(message);
    CHECK(message.find(cause) != std::string::npos);
  }
}

TEST_CASE("the monotone cubic is SciPy's PchipInterpolator, continued straight") {
  const plugin::MonotoneCubic curve({0, 1, 3, 4}, {1, 2, 2.5, 0});
  const double points[][3]{
      {0.3, 1.37275, 1.20607143}, {2, 2.35714286, 0.26785714}, {3.7, 1.04225, -3.38916667}};
  for (const auto& [x, y, slope] : points) {
    CHECK(curve({x, 1}).value == about(y));
    CHECK(curve({x, 1}).slope == about(slope));
  }
  CHECK(curve(6).value == about(2 * curve({4 - 1e-9, 1}).slope));
}

}  // namespace
}  // namespace zetaflow::test
