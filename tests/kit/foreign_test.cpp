// Plugins from another language and another compiler.
#include <doctest/doctest.h>

#include <numbers>
#include <zetaflow/errors.hpp>
#include <zetaflow/fluids.hpp>
#include <zetaflow/minor_loss.hpp>

#include "framework/conformance/conformance.hpp"
#include "framework/plugin/loader.hpp"
#include "tests/support/program.hpp"
#include "tests/support/test_plugins.hpp"

using namespace zetaflow;

TEST_CASE("a plugin in plain C, built from the frozen header, works") {
  Arguments arguments(load_component(test::plugin_library("capillary")));
  arguments.set("diameter", 2e-3).set("length", 0.5);
  const Fluid oil{.density = 900, .viscosity = 0.1};
  // 32 μ L w / D² at 1 m/s.
  const double flow = std::numbers::pi * 1e-6;
  CHECK(MinorLoss(arguments).loss(flow, oil).value == doctest::Approx(4e5));
  CHECK(MinorLoss(arguments).sheet({flow}, oil).value("reynolds") == doctest::Approx(18));
  CHECK_THROWS_WITH_AS(MinorLoss(arguments.set("length", 1e-3)),
                       doctest::Contains("shorter than its bore"), ParameterError);
}

TEST_CASE("a plugin built by clang works in this host") {
  const test::Workspace workspace;
  const std::string source = ZETAFLOW_SOURCE_DIR, library = workspace.path("orifice.so");
  const test::Ran built =
      test::run_program({"sh", "-c", R"sh("$(command -v clang++-19 || echo clang++)" "$@")sh", "sh",
                         "-std=c++20", "-O1", "-shared", "-fPIC", "-fvisibility=hidden", "-I",
                         source + "/framework/plugin/include", "-I", source + "/components",
                         source + "/components/idelchik/rounded_orifice.cpp", "-o", library});
  REQUIRE_MESSAGE(built.exit == 0, built.err);
  const Component& orifice = load_component(library);
  CHECK(conformance::check(orifice, {.variations = 5}).findings.empty());
  Arguments arguments(orifice);
  arguments.set("diameter", 0.0703).set("orifice_diameter", 0.035).set("radius", 0.005);
  arguments.set("outlet_diameter", 0.0431);
  // The worked example of the HydrauCalc sheet.
  CHECK(MinorLoss(arguments).loss(0.005, water()).value == doctest::Approx(4437.328).epsilon(1e-6));
  // Its own exception is caught on its own side.
  CHECK_THROWS_AS(MinorLoss(arguments.set("orifice_diameter", 0.1)), ParameterError);
}
