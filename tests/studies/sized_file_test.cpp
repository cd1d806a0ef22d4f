#include "framework/formats/design/sized_file.hpp"

#include "tests/studies/sketch.hpp"

using namespace zetaflow;
using namespace zetaflow::test;

namespace {

using Changes = std::initializer_list<std::pair<const char*, double>>;

std::string written(const std::string& text, Changes changes, const Product* product = nullptr) {
  const NetworkFile file = sketch(text);
  Network wanted = file.network;
  for (const auto& [path, value] : changes) set_value(wanted, variable_at(wanted, path), value);
  const std::vector products(wanted.links().size(), product);
  return std::string(with_values(file, components(), wanted, products, 9).sources[0]->bytes());
}

const std::string nodes = "nodes: {a: {head: 9 m}, b: {head: 0 m}}\nlinks:\n";

}  // namespace

TEST_CASE("only the value changes, and it keeps its unit") {
  const std::string text =
      "units: {length: ft}\r\n# A note\r\nnodes: {a: {head: 9 m}, b: {pressure: 20 "
      "psia}}\r\nlinks:\r\n"
      "  p: {from: a, to: b, type: pipe, length: 100, diameter: '2 in',  roughness: 0.05 mm}  # "
      "ours\r\n";
  CHECK(written(text, {{"p.diameter", 0.0762},
                       {"p.length", 3.048},
                       {"b.pressure", 30 * 6894.757293168361 - 101325}}) ==
        replaced(replaced(replaced(text, "'2 in'", "3 in"), "100", "10"), "20 psia", "30 psia"));
}

TEST_CASE("a key that was left out is added, in either style") {
  const std::string flow = nodes + "  v: {from: a, to: b, type: valve, diameter: 50 mm, kv: 9}\n";
  CHECK(written(flow, {{"v.opening", 0.25}}) == replaced(flow, "kv: 9", "kv: 9, opening: 0.25"));
  const std::string block = nodes +
                            "  v:\n    from: a\n    to: b\n    type: valve\n    diameter: 50 mm\n  "
                            "  kv: 9  # by test\n# end\n";
  CHECK(written(block, {{"v.opening", 0.25}}) ==
        replaced(block, "test\n", "test\n    opening: 0.25\n"));
  const std::string bare =
      "nodes:\n  a: {head: 9 m, elevation: 0 m}\n  b:\nlinks:\n  v: {from: a, to: b, type: loss, "
      "diameter: 50 mm, k: 9}\n";
  CHECK(written(bare, {{"b.elevation", 2}, {"a.head", 12}}) ==
        replaced(replaced(bare, "  b:", "  b: {elevation: 2 m}"), "9 m", "12 m"));
}

TEST_CASE("a line's bore is written once, where it was") {
  const std::string text =
      nodes +
      "  l: {from: a, to: b, diameter: 50 mm, parts: [{type: loss, k: 1}, {type: loss, k: 2}]}\n";
  CHECK(written(text, {{"l.diameter", 0.08}}) == replaced(text, "50 mm", "80 mm"));
  CHECK(written(text, {{"l.2.diameter", 0.08}}) == replaced(text, "k: 2", "k: 2, diameter: 80 mm"));
}

TEST_CASE("a nominal size and a diameter take each other's place") {
  const std::string by_size =
      nodes + "  p: {from: a, to: b, type: loss, size: DN50, schedule: 40, k: 1}\n";
  const std::string by_bore = replaced(by_size, "size: DN50, schedule: 40", "diameter: 60 mm");
  CHECK(written(by_size, {{"p.diameter", 0.06}}) == by_bore);
  const Product product{"DN80", 1, {{"diameter", {77.92e-3}, "DN80"}}, "40"};
  CHECK(written(by_size, {{"p.diameter", 77.92e-3}}, &product) ==
        replaced(by_size, "DN50", "DN80"));
  CHECK(written(by_bore, {{"p.diameter", 77.92e-3}}, &product) ==
        replaced(by_bore, "diameter: 60 mm, k: 1", "size: DN80, k: 1, schedule: 40"));
  const std::string block =
      nodes +
      "  p:\n    from: a\n    to: b\n    type: loss\n    k: 1\n    size: DN50\n    schedule: 40\n";
  CHECK(written(block, {{"p.diameter", 0.06}}) ==
        replaced(block, "size: DN50\n    schedule: 40", "diameter: 60 mm"));
}

TEST_CASE("what shares an anchor with a sized value keeps its own") {
  const std::string text =
      nodes + R"(  p: &usual {from: a, to: b, type: loss, diameter: 50 mm, k: &one 1}
  q: {<<: *usual}
  r: {from: a, to: b, diameter: 50 mm, parts: &line [&plate {type: loss, k: *one}, *plate]}
  s: {from: a, to: b, diameter: 50 mm, parts: *line}
)";
  const auto all_k = [&](Changes changes) {
    const Network network = sketch(written(text, changes)).network;
    std::vector<double> values;
    for (const char* path : {"p.k", "q.k", "r.1.k", "r.2.k", "s.1.k", "s.2.k"}) {
      values.push_back(value_of(network, variable_at(network, path)));
    }
    return values;
  };
  CHECK(all_k({{"p.k", 7}}) == std::vector<double>{7, 1, 1, 1, 1, 1});
  CHECK(all_k({{"q.k", 7}, {"s.2.k", 8}}) == std::vector<double>{1, 7, 1, 1, 1, 8});
  CHECK(all_k({{"r.1.k", 7}}) == std::vector<double>{1, 1, 7, 1, 1, 1});
}
