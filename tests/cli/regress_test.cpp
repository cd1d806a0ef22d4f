#include "tests/cli/checks.hpp"

using namespace zetaflow::test;

namespace {

Ran regress(const std::string& expect) {
  Workspace work;
  return run_zetaflow({"regress", work.write("case.yaml", one_loss + "expect: " + expect + "\n")});
}

/// The file after `--record`, which must then pass.
std::string recorded(const std::string& text) {
  Workspace work;
  const std::string file = work.write("case.yaml", text);
  const Ran ran = run_zetaflow({"regress", file, "--record"});
  CHECK_MESSAGE(ran.exit == 0, text, ran.out);
  CHECK(run_zetaflow({"regress", file}).exit == 0);
  return work.read("case.yaml");
}

}  // namespace

TEST_CASE("a miss shows expected against actual") {
  CHECK(regress("{tolerance: 2 %, links: {ab: {pressure_loss: 4 kPa}}}").exit == 0);
  const Ran ran = regress("{tolerance: 1 %, links: {ab: {pressure_loss: 4 kPa}}}");
  CHECK(ran.exit == 1);
  for (const char* part : {"link ab pressure_loss", "4 kPa", "4.052847 kPa", "+1.32 %"}) {
    CHECK_HAS(ran.out, part);
  }
}

TEST_CASE("every kind of expectation can pass and can fail") {
  const std::pair<const char*, const char*> right_and_wrong[]{
      {"{converged: true}", "{converged: false}"},
      {"{nodes: {b: {head: 19.98105 m}}}", "{nodes: {b: {head: null}}}"},
      {"{nodes: {a: {demand: -10 L/s}}}", "{nodes: {a: {demand: 10 L/s}}}"},
      {"{links: {ab: {status: open}}}", "{links: {ab: {status: active}}}"},
      {"{links: {ab: {velocity: 1.273 m/s}}}", "{links: {ab: {velocity: 1.27 m/s}}}"},
      {"{links: {ab: {parts: {1: {k: 5}}}}}", "{links: {ab: {parts: {1: {k: 6}}}}}"},
      {"{converged: true, diagnostics: []}", "{diagnostics: [cavitation]}"},
      // The floor for flows is 0.001 L/s.
      {"{tolerance: 0, links: {ab: {flow: 10.0009 L/s}}}",
       "{tolerance: 0, links: {ab: {flow: 10.0011 L/s}}}"},
  };
  for (const auto& [right, wrong] : right_and_wrong) {
    CHECK_MESSAGE(regress(right).exit == 0, std::string(right));
    CHECK_MESSAGE(regress(wrong).exit == 1, std::string(wrong));
  }
}

TEST_CASE("an expect that is mistyped or checks nothing is bad input") {
  const std::pair<const char*, const char*> cases[]{
      {"", "checks nothing"},
      {"{source: a handbook, links: {}, diagnostics: []}", "checks nothing"},
      {"{links: {ab: {}}}", "nothing is expected of link ab"},
      {"{links: {ab: {flow: null, flwo: 1 L/s}}}", "did you mean 'flow'"},
      {"{links: {abc: {flow: 1 L/s}}}", "there is no link 'abc'"},
      {"{links: {ab: {parts: {2: {k: 5}}}}}", "there is no part '2'"},
      {"{link: {ab: {flow: 10 L/s}}}", "did you mean 'links'"},
      {"{links: [ab]}", "mapping"},
      {"{links: {ab: {flow: 10}}}", "unit"},
      {"{tolerance: 1, converged: true}", "below 100 %"},
  };
  for (const auto& [expect, complaint] : cases) {
    const Ran ran = regress(expect);
    CHECK(ran.exit == 2);
    CHECK_HAS(ran.out + ran.err, complaint);
  }
}

TEST_CASE("values do not pass when the network has no solution") {
  Workspace work;
  const std::string shut = replaced(one_loss, "k: 5", "k: 5, status: closed");
  work.write("case.yaml", shut + "expect: {links: {ab: {status: closed}}}\n");
  CHECK(run_zetaflow({"regress", work.path()}).exit == 1);
}

TEST_CASE("folders are walked, other files skipped, and JUnit written") {
  Workspace work;
  work.write("plain.yaml", one_loss);
  work.write("settings.yml", "colour: blue\n");
  CHECK(run_zetaflow({"regress", work.path()}).exit == 1);

  const std::string good = work.write("a/b/good.yaml", one_loss + "expect: {converged: true}\n");
  CHECK_HAS(run_zetaflow({"regress", work.path(), good}).out, "1 passed, 0 failed, 2 skipped");

  work.write("<bad> & worse.yml", one_loss + "expect: {converged: false}\n");
  work.write("misspelt.yaml", one_loss + "expcet: {converged: true}\n");
  CHECK(run_zetaflow({"regress", work.path(), "--junit", work.path("out.xml")}).exit == 2);
  const std::string junit = work.read("out.xml");
  CHECK_HAS(junit, R"(tests="3" failures="1" errors="1")");
  CHECK_HAS(junit, "&#60;bad&#62; &#38; worse.yml");
  CHECK(run_program({"python3", "-c", "import sys, xml.dom.minidom as m; m.parse(sys.argv[1])",
                     work.path("out.xml")})
            .exit == 0);

  CHECK(run_zetaflow({"regress", good, "--junit", good}).exit == 2);
  CHECK(work.read("a/b/good.yaml").starts_with(one_loss));
}

TEST_CASE("--record appends a labelled baseline and leaves the rest") {
  const std::string text = "# The header\n\n" + one_loss + "  # The last word";
  const std::string after = recorded(text);
  CHECK(after.starts_with(text + "\nexpect:\n  source: baseline recorded by zetaflow"));
  CHECK_HAS(after, "    b: {head: 19.98105 m}\n");
  CHECK(recorded(after) == after);
}

TEST_CASE("--record renews a baseline in place") {
  const std::string baseline =
      replaced(recorded(one_loss), "19.98105 m}", "19.98105 m}   # checked on site");
  const std::string changed = replaced(baseline, "k: 5", "k: 10");
  CHECK(recorded(changed) == replaced(changed, "19.98105 m", "19.56777 m"));
}

TEST_CASE("--record fits any layout") {
  std::string windows;
  for (const char byte : one_loss) windows += byte == '\n' ? "\r\n" : std::string(1, byte);
  CHECK_HAS(recorded(windows), "\r\nexpect:\r\n  source:");
  CHECK(recorded("expect:  # to do\n" + one_loss).starts_with("expect:  # to do\n  source:"));
  CHECK_HAS(recorded(one_loss + "expect:\n    tolerance: 1 %\n"), "1 %\n    source:");
  CHECK(recorded("---\n" + one_loss + "...\n").ends_with("}\n...\n"));
  CHECK_HAS(recorded(one_loss + "expect:\n  diagnostics:\n  - cavitation\n  converged: true\n"),
            "[]");
  CHECK_HAS(recorded(replaced(one_loss, "ab:", "'a: \"b\" #1':")), "flow: 10 L/s");
  CHECK_HAS(recorded("{nodes: {a: {head: 1 m}, b: {}},\n"
                     " links: {p: {from: a, to: b, type: loss, diameter: 1 m, k: 1}}}\n"),
            ", expect: {source:");
}

TEST_CASE("--record leaves values that have a source, and networks without a solution") {
  for (const std::string& text :
       {one_loss + "expect: {source: a handbook, links: {ab: {flow: 11 L/s}}}\n",
        replaced(one_loss, "k: 5", "k: 5, status: closed")}) {
    Workspace work;
    const Ran ran = run_zetaflow({"regress", work.write("case.yaml", text), "--record"});
    CHECK(ran.exit == 1);
    CHECK_HAS(ran.out, "not recorded");
    CHECK(work.read("case.yaml") == text);
  }
}
