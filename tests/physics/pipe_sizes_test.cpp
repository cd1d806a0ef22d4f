#include "framework/physics/pipe_sizes.hpp"

#include <algorithm>

#include "tests/support/checks.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

TEST_CASE("a nominal size has the outside diameter less two walls") {
  for (const char* size : {"DN80", "dn 80", "NPS 3", "3 in", "3\""}) {
    CHECK(pipe_size(size, "40").bore == about(88.9e-3 - 2 * 5.49e-3));
  }
  CHECK(pipe_size("NPS 1-1/2", "Sch 80").bore == about(48.3e-3 - 2 * 5.08e-3));
  CHECK(pipe_size("DN600", "std").bore == about(610e-3 - 2 * 9.53e-3));
  CHECK(pipe_size("80", "40", "DN").nps_name() == "NPS 3");
  CHECK(pipe_size("3", "40", "in").dn_name() == "DN80");
}

TEST_CASE("every schedule runs from small to large") {
  for (const std::string_view schedule : pipe_schedules()) {
    CHECK(std::ranges::is_sorted(pipe_sizes(schedule), {}, &PipeSize::bore));
  }
}

TEST_CASE("a size that is not in the tables is refused") {
  CHECK(complaints_of([] { pipe_size("80", "40"); }) == Contains("not a nominal size"));
  CHECK(complaints_of([] { pipe_size("80 mm", "40"); }) == Contains("not a nominal size"));
  CHECK(complaints_of([] { pipe_size("DN85", "40"); }) == Contains("65, 80, 90"));
  CHECK(complaints_of([] { pipe_size("DN80", "41"); }) == Contains("unknown schedule"));
}

TEST_CASE("steel is commercial pipe, not drawn tubing") {
  CHECK(material_roughness("Steel") == 45e-6);
  CHECK(material_roughness("Galvanized iron") == 152e-6);
  CHECK(complaints_of([] { material_roughness("coper"); }) == Contains("did you mean 'copper'"));
}
