#include <fmt/core.h>

#include "tests/formats/reading.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

namespace {

YamlDocument parse(const std::string& text) {
  Problems problems;
  YamlDocument document(std::make_shared<const Source>("f", text), problems);
  problems.throw_if_any();
  return document;
}

std::string written(const std::string& text) {
  const YamlDocument document = parse(text);
  const TextSpan span = Value(document).find("k")->span();
  return text.substr(span.begin, span.end - span.begin);
}

doctest::String refusal(const std::string& text) {
  return only_problem([&] { parse(text); });
}

}  // namespace

TEST_CASE("own keys override merged ones, and earlier merges later ones") {
  const YamlDocument document =
      parse("a: &a {x: 1, y: 1}\nb: &b {<<: *a, y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}");
  const Value merged = *Value(document).find("c");
  CHECK(merged.entries().size() == 3);
  CHECK(merged.find("x")->text() == "3");
  CHECK(merged.find("y")->text() == "1");
  CHECK(merged.find("z")->text() == "2");
  CHECK_FALSE(merged.find("x")->is_shared());
  CHECK(merged.find("y")->is_shared());
  CHECK(Value(document).find("a")->find("x")->is_shared());
}

TEST_CASE("null is told from an empty value") {
  const YamlDocument document = parse("a:\nnull: NULL\nnullah:\nb: ~ # none\n");
  CHECK(Value(document).find("a")->text().empty());
  CHECK(Value(document).find("a")->span().begin == 2);
  CHECK(Value(document).find("null")->text() == "NULL");
  CHECK(Value(document).find("b")->is_null());
}

TEST_CASE("a value's span is the value as written") {
  CHECK(written("é: 1\nk: &x 70.3 mm  # bore\n") == "70.3 mm");
  CHECK(written("{k: 'it''s', l: 2}") == "'it''s'");
  CHECK(written("k: \"a\\\"b\"\n") == "\"a\\\"b\"");
  CHECK(written("k: one\n  two\nl: 2") == "one\n  two");
  CHECK(written("k: | # l\n  l\n\nl: 2") == "| # l\n  l");
  CHECK(written("k: [a, {}, {b: }, # ]\n ]\nl: 2") == "[a, {}, {b: }, # ]\n ]");
  CHECK(written("j: &j 1\nk:\n  a: 1\n  b: *j\n# end\nl: 2") == "a: 1\n  b: *j");
}

TEST_CASE("mistakes in YAML are named") {
  CHECK(refusal("a: {r: 0,24 mm, l: 3 m}") ==
        Contains("1:9: inside braces, YAML splits '0,24 mm' at its comma"));
  CHECK(refusal("a: 1\nb: 2\na: 3") == Contains("3:1: 'a' is repeated; it is on line 1"));
  CHECK(refusal("a:\n\tb: 1\n") == Contains("2:1: YAML cannot be indented with tabs"));
  CHECK(refusal("a: {b: 1\nc: {d: 2}\n") == Contains("1:4: this bracket is not closed"));
  CHECK(refusal("a: \"open\nb: 1\n") == Contains("never closed"));
  CHECK(refusal("a: *none") == Contains("no anchor"));
  CHECK(refusal("a: &a [*a]") == Contains("inside its own anchor"));
  CHECK(refusal("a: {<<: 1}") == Contains("only maps"));
  CHECK(refusal("a: 1\n---\nb: 2") == Contains("2:1: more text follows"));
  CHECK(refusal("a: 1\n\x04 b: 2") == Contains("control character"));
  CHECK(refusal(",") == Contains("more text follows"));
  CHECK_NOTHROW(parse("%YAML 1.2\n---\na: {1,2,3}\n---\n"));
}

TEST_CASE("nesting, aliases and look-ahead have limits") {
  CHECK(refusal("a: " + std::string(100'000, '[')) == Contains("limit of 64 levels"));
  std::string laughs = "a0: &a0 [x, x]\n", chain = laughs;
  for (int i = 1; i < 70; ++i) {
    laughs += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
    chain += fmt::format("a{0}: &a{0} [*a{1}]\n", i, i - 1);
  }
  CHECK(refusal(laughs) == Contains("aliases expand the file"));
  CHECK(refusal(chain) == Contains("aliases nest deeper"));
  CHECK(refusal("a: " + std::string(3 << 20, 'x')) == Contains("about 2 MiB"));
  CHECK(refusal(std::string(400'000, '[')) == Contains("about 2 MiB"));
}
