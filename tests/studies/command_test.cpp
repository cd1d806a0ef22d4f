#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "tests/studies/grid.hpp"
#include "tests/studies/sketch.hpp"
#include "tests/support/program.hpp"

using namespace zetaflow::test;
using nlohmann::json;

namespace {

json answer(std::vector<std::string> words, int exit = 0) {
  words.insert(words.end(), {"--format", "json"});
  const Ran ran = run_zetaflow(words);
  INFO(ran.err);
  REQUIRE(ran.exit == exit);
  return json::parse(ran.out);
}

std::size_t broken_in(const json& solved) {
  return std::ranges::count_if(
      solved["diagnostics"], [](const json& each) { return each["code"] == "requirement_broken"; });
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

const std::string program = ZETAFLOW_BINARY_DIR "/zetaflow";
const std::string balance = sample_path("sizing/balance.yaml");
const std::string coolers = sample_path("sizing/coolers.yaml");

}  // namespace

TEST_CASE("size writes a file that solve finds no fault with") {
  Workspace folder;
  CHECK(broken_in(answer({"solve", balance})) == 3);
  const json design = answer({"size", balance, "--write", folder.path("out.yaml")})["design"];
  CHECK(design["feasible"] == true);
  CHECK(design["values"][2]["link"] == "far");
  CHECK(design["values"][2]["parameter"] == "orifice_diameter");
  CHECK(design["values"][2]["value"].get<double>() == near(21.7047e-3, 1e-5));
  CHECK(contains(folder.read("out.yaml"), "# The answer, by bisection"));
  const json solved = answer({"solve", folder.path("out.yaml")});
  CHECK(broken_in(solved) == 0);
  CHECK(solved["links"]["near"]["flow"].get<double>() == near(6e-3));
}

TEST_CASE("the guide's sample is sized and balanced, and holds in every scenario") {
  Workspace folder;
  CHECK(answer({"size", coolers, "--budget", "4000", "--write",
                folder.path("sized.yaml")})["design"]["feasible"] == true);
  const json cases = answer({"sweep", folder.path("sized.yaml")})["cases"];
  REQUIRE(cases.size() == 4);
  for (const json& each : cases) CHECK(each["broken_requirements"] == 0);
  CHECK(cases[0]["results"]["furnace.flow"].get<double>() == near(8e-3, 1e-4));
}

TEST_CASE("an infeasible design exits 1, says why, and writes nothing") {
  Workspace folder;
  const std::string file =
      folder.write("in.yaml", replaced(sample("sizing/balance.yaml"), "min: 10 mm", "min: 25 mm"));
  const Ran ran = run_zetaflow({"size", file, "--write", folder.path("out.yaml")});
  CHECK(ran.exit == 1);
  CHECK(contains(ran.out, "L/s too high"));
  CHECK(contains(ran.out, "near.trim.orifice_diameter is at its min, 25 mm"));
  CHECK_FALSE(std::filesystem::exists(folder.path("out.yaml")));
  CHECK(answer({"size", file}, 1)["design"]["feasible"] == false);
  CHECK(run_zetaflow({"size", file, "--write", file}).exit == 2);
  CHECK(run_zetaflow({"size", folder.write("plain.yaml", drain)}).exit == 2);
}

TEST_CASE("Ctrl-C keeps the best design so far") {
  Workspace folder;
  const Ran ran =
      run_program({"timeout", "--preserve-status", "--signal=INT", "2", program, "size",
                   folder.write("grid.yaml", grid(9, 9, 6, 1)), "--budget", "1000000000",
                   "--format", "json", "--write", folder.path("out.yaml")});
  REQUIRE(ran.exit == 0);
  CHECK(json::parse(ran.out)["design"]["interrupted"] == true);
  CHECK(broken_in(answer({"solve", folder.path("out.yaml")})) == 0);
}

TEST_CASE("links in a table are sized in a copy of it, in its own style") {
  Workspace folder;
  const std::string table =
      "id;from;to;type;length [m];diameter [mm];roughness [mm]\np;a;b;pipe;10,5;50,5;0,05\n";
  folder.write("pipes.csv", table);
  folder.write("nodes.csv", "id,head [m],demand [L/s]\na,9,\nb,,9\n");
  const std::string file = folder.write("in.yaml", R"(tables: {nodes: nodes.csv, links: pipes.csv}
design:
  vary: [{links: all, catalogue: {schedule: 40}}]
  require: [{links: all, velocity: {max: 2 m/s}}]
)");
  folder.write("out/.keep", "");
  answer({"size", file, "--write", folder.path("out/sized.yaml")});
  CHECK(folder.read("out/sized-links.csv") == replaced(table, "50,5", "77,92"));
  CHECK(folder.read("pipes.csv") == table);
  CHECK(broken_in(answer({"solve", folder.path("out/sized.yaml")})) == 0);
}

TEST_CASE("sensitivity gives the band of a tolerance, and refuses one that fits nothing") {
  Workspace folder;
  const std::string file = folder.write(
      "in.yaml", replaced(drain, "type: loss, diameter: 50 mm, k: 4",
                          "type: idelchik.angled_entrance, diameter: 50 mm, angle: 90 deg"));
  const json result = answer({"sensitivity", file, "--result", "out.flow", "--tolerance", "k=10%",
                              "--tolerance", "tank.head=1m"})["results"][0];
  CHECK(result["band"]["worst_case"].get<double>() == near(0.1 * drain_flow(10, 0.5), 1e-5));
  CHECK(run_zetaflow({"sensitivity", file, "--result", "out.flow", "--tolerance", "kk=10%"}).exit ==
        2);
  CHECK(run_zetaflow({"sensitivity", file, "--result", "out.flwo"}).exit == 2);
}

TEST_CASE("sweep steps through ranges and rows of a table") {
  Workspace folder;
  const std::string file = folder.write(
      "in.yaml", drain + std::string("scenarios: {full: {nodes: {tank: {head: 40 m}}}}"));
  const json grid = answer({"sweep", file, "--range", "tank.head=5:15m:3", "--range", "out.k=1,9",
                            "--result", "out.flow"});
  REQUIRE(grid["cases"].size() == 6);
  CHECK(grid["cases"][3]["results"]["out.flow"].get<double>() == near(drain_flow(10, 9)));
  CHECK(grid["worst"]["out.flow"]["max"]["number"] == 5);

  const std::string table =
      folder.write("cases.csv",
                   "Case,Scenario,out.K,out.diameter "
                   "[in],out.status\nwide,full,,3,\nbad,,-1,,\nshut,,,,closed\n");
  const json rows = answer({"sweep", file, "--cases", table, "--result", "out.flow"}, 1)["cases"];
  CHECK(rows[0]["results"]["out.flow"].get<double>() == near(drain_flow(40, 4, 0.0762)));
  CHECK(rows[1]["error"] == "bad_input");
  CHECK(rows[2]["results"]["out.flow"] == 0);
}

TEST_CASE("the flow of a pump, swept, is its system curve") {
  Workspace folder;
  const std::string file = folder.write("in.yaml", R"(
nodes: {sump: {head: 0 m}, tank: {head: 20 m}}
links: {lift: {from: sump, to: tank, parts: [{type: pump, curve: [[9 L/s, 30 m]]}, {type: loss, diameter: 50 mm, k: 4}]}}
)");
  const json cases = answer({"sweep", file, "--range", "lift.flow=0:10L/s:3"})["cases"];
  CHECK(cases[0]["results"]["lift.1.head"].get<double>() == near(20));
  CHECK(cases[2]["results"]["lift.1.head"].get<double>() ==
        near(20 + std::pow(0.01 / drain_flow(1, 4), 2)));
}

TEST_CASE("the shards of a sweep together are the whole") {
  const auto rows_of = [](const std::string& shard) {
    return lines_of(run_zetaflow({"sweep", coolers, "--fail-each", "--all-scenarios", "--format",
                                  "csv", "--shard", shard})
                        .out);
  };
  const std::vector<std::string> whole = rows_of("1/1");
  REQUIRE(whole.size() == 1 + 4 * 7);
  const std::vector<std::string> shards[]{rows_of("1/3"), rows_of("2/3"), rows_of("3/3")};
  for (std::size_t i = 0; i + 1 < whole.size(); ++i)
    CHECK(shards[i % 3].at(1 + i / 3) == whole[i + 1]);
  for (const char* shard : {"0/3", "4/3", "1", "a/b"})
    CHECK(run_zetaflow({"sweep", coolers, "--shard", shard}).exit == 2);
}
