#include "framework/formats/calculation.hpp"

#include <zetaflow/fluids.hpp>

#include "tests/formats/reading.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

namespace {

Calculation calculation(const char* type, std::string_view words) {
  return read_calculation(catalogue().at(type), words);
}

doctest::String refusal(const char* type, std::string_view words) {
  return only_problem([&] { calculation(type, words); });
}

}  // namespace

TEST_CASE("words give the parameters, the duty and the fluid") {
  const Calculation pump = calculation("pump",
                                       "flow=4 kg/s curve=[[0L/s,40m], [10L/s,38m]] "
                                       "density=800kg/m3 viscosity=44cP inlet_pressure=1bar");
  CHECK(pump.duty.flow == about(0.005));
  CHECK(pump.duty.inlet_pressure == 201325);
  CHECK(pump.fluid.viscosity == about(0.044));
  CHECK(pump.arguments.given(*pump.arguments.component().find_parameter("curve"))[3] == 38);

  const Calculation pipe =
      calculation("pipe", "flow=80gpm size=NPS3 schedule=40 material=copper length=9ft");
  CHECK(MinorLoss(pipe.arguments).parameter("diameter") == 77.92e-3);
  CHECK(pipe.fluid.density == water().density);
  CHECK(pipe.units[Dimension::pressure].symbol == "psi");

  const Calculation tee = calculation("crane.tee",
                                      "flows=[3L/s,1L/s,-4L/s] diameter=4in fluid=ethylene_glycol "
                                      "concentration=30% temperature=0degC");
  CHECK(tee.inflows[2] == about(-0.004));
  CHECK(tee.fluid.density == about(ethylene_glycol(0.3, 273.15).density));
}

TEST_CASE("a problem quotes its word") {
  CHECK(refusal("loss", "flow=5 k=1 diameter=1in") == Contains("flow=5: 5 has no unit"));
  CHECK(refusal("loss", "k=1 diameter=1in") == Contains("needs 'flow'"));
  CHECK(refusal("loss", "flow=5L/s k=1 k=2 diameter=1in") == Contains("repeated"));
  CHECK(refusal("loss", "5L/s") == Contains("key=value"));
  CHECK(refusal("loss", "flow=5L/s k=1 diameter=1in density=1kg/L") ==
        Contains("needs 'viscosity'"));
  CHECK(refusal("pump", "flow=5L/s curve=[[1L/s,2m]") == Contains("not closed"));
  CHECK(refusal("crane.tee", "flows=[3L/s,1L/s,4L/s] diameter=4in") == Contains("add up to zero"));
}
