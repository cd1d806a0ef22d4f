// Decoding and the CSV reader, with the input as the table of nodes and as that of links.
#include "tests/fuzz/support.hpp"

using namespace zetaflow;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string table = fuzz::bytes_of(data, size);
  fuzz::read_network_and_scenarios(
      "nodes: {y: , z: }\ntables: {nodes: t}\nlinks: {p: {from: y, to: a, type: loss, k: 1, "
      "diameter: 1 in}}",
      table);
  fuzz::read_network_and_scenarios(
      "nodes: {a: , b: , c: }\ntables: {links: t}\nscenarios: {s: {links: {p: {k: 1}}}}", table);
  return 0;
}
