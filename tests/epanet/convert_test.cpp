#include "tests/epanet/models.hpp"
#include "tests/support/program.hpp"

using namespace zetaflow::test;

namespace {

const std::string model =
    "[JUNCTIONS]\nJ 10 100\n[RESERVOIRS]\nR 100\n[PIPES]\nP R J 1000 6 120\n[TIMES]\nDuration 24\n";

}  // namespace

TEST_CASE("convert writes a file that solves, and says what it left out") {
  Workspace folder;
  const Ran ran = run_zetaflow({"convert", folder.write("a.txt", model), folder.path("a.yaml")});
  CHECK(ran.exit == 0);
  CHECK(ran.out.empty());
  CHECK(contains(ran.err, "later time steps"));
  CHECK(contains(folder.read("a.yaml"), "later time steps"));
  CHECK(run_zetaflow({"solve", folder.path("a.yaml")}).exit == 0);
}

TEST_CASE("convert writes to standard output, in other units") {
  Workspace folder;
  const Ran ran = run_zetaflow({"convert", folder.write("a.inp", model), "-", "--units", "si"});
  CHECK(contains(ran.out, "length: 304.8 m, diameter: 152.4 mm"));
}

TEST_CASE("convert loses no file") {
  Workspace folder;
  const std::string in = folder.write("a.txt", model);
  CHECK(run_zetaflow({"convert", in, in}).exit == 2);
  CHECK(folder.read("a.txt") == model);
  CHECK(run_zetaflow({"convert", in, folder.write("b.inp", "kept")}).exit == 2);
  CHECK(folder.read("b.inp") == "kept");
  const std::string bad = folder.write("bad.inp", model + "Pattern Start never\n");
  CHECK(run_zetaflow({"convert", bad, folder.write("c.yaml", "kept")}).exit == 2);
  CHECK(folder.read("c.yaml") == "kept");
}
