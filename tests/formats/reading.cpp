#include "tests/formats/reading.hpp"

#include <fmt/core.h>

namespace zetaflow::test {

const Catalogue& catalogue() {
  static const Catalogue built;
  return built;
}

NetworkFile read_yaml(const std::string& text, std::string_view scenario) {
  return read_network_file(std::make_shared<const Source>("net.yaml", text), catalogue(), scenario);
}

NetworkFile read_tables(const std::string& nodes, const std::string& links,
                        const std::string& yaml) {
  Workspace folder;
  folder.write("nodes.csv", nodes);
  folder.write("lists/links.csv", links);
  const std::string text =
      fmt::format("tables: {{nodes: {}, links: {}}}\n{}", nodes.empty() ? "null" : "nodes.csv",
                  links.empty() ? "null" : "lists\\links.csv", yaml);
  return read_network_file(folder.write("net.yaml", text), catalogue());
}

doctest::String only_problem(const std::function<void()>& read) {
  const std::vector<Problem> problems = problems_of(read);
  std::string text;
  for (const Problem& problem : problems) {
    text += fmt::format("{}:{}: {}; {}\n", problem.line, problem.column, problem.message,
                        problem.remedy);
  }
  CHECK_MESSAGE(problems.size() == 1, text);
  return text.c_str();
}

doctest::String only_problem(const std::string& yaml, std::string_view scenario) {
  return only_problem([&] { read_yaml(yaml, scenario); });
}

std::string link_with(const std::string& keys) {
  return "nodes: {a: {head: 9 m}, b: {}}\nlinks:\n  p: {from: a, to: b, " + keys + "}\n";
}

std::string node_with(const std::string& keys) {
  return "nodes: {a: {" + keys +
         "}}\nfluid: {density: 1000 kg/m3, viscosity: 1 cP}\ngravity: 10 m/s2\n";
}

double parameter(const NetworkFile& file, Index link, std::size_t part, std::string_view name) {
  return file.network.parts(link)[part].law.parameter(name);
}

}  // namespace zetaflow::test
