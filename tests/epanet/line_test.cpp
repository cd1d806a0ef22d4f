#include "framework/formats/epanet/line.hpp"

#include <random>

#include "tests/epanet/models.hpp"
#include "tests/support/program.hpp"

using namespace zetaflow;
using namespace zetaflow::test;

namespace {

/// What a file reads as, or the complaint, without the file's name.
std::string outcome_of(Workspace& folder, const std::string& bytes) {
  try {
    return yaml_of(read_network_file(folder.write("model.inp", bytes), components()));
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("fields of any length, anywhere in a line, come out as they were put in") {
  std::mt19937 random(1);
  const auto up_to = [&](std::size_t most) { return random() % (most + 1); };
  std::vector<std::vector<std::string>> lines(3000);
  std::string text;
  for (std::vector<std::string>& fields : lines) {
    const std::size_t longest = up_to(3) == 0 ? 140 : 12;
    fields.resize(up_to(9));
    for (std::string& field : fields) {
      field.assign(1 + up_to(longest), "a7.\xe9["[up_to(4)]);
      text.append(1 + up_to(longest), " \t"[up_to(1)]);
      text += up_to(30) == 0 ? '"' + (field += " x") + '"' : field;
    }
    text.append(up_to(1) * up_to(longest), ' ');
    text += std::array{"\n", "\r\n", ";\n", ";a \"comment\" ; more\n"}[up_to(3)];
  }
  text += "last";
  lines.push_back({"last"});

  epanet::Line line;
  std::string_view rest = text;
  for (const std::vector<std::string>& fields : lines) {
    line.take(rest);
    REQUIRE(line.size() == fields.size());
    for (std::size_t i = 0; i < fields.size(); ++i) CHECK(line[i] == fields[i]);
  }
  CHECK(rest.empty());
}

TEST_CASE("a file reads and is refused alike whatever its line ends") {
  Workspace folder;
  const std::string good =
      "[TITLE]\nA town\n[JUNCTIONS]\nJ 10 2\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 1200 80 130\n";
  for (const char* const more : {"", "Q R J 1 1 1 0 SHUT\n", "Q R \"K\n", "[PIPEZ]\nQ R J\n",
                                 "[DEMANDS]\nJ\n", "[PUMPS]\nU R J HEAD none\n"}) {
    const std::string text = good + more;
    const std::string expected = outcome_of(folder, text);
    CHECK(contains(expected, "error") == (*more != 0));
    // The first two are one end for all lines; the third changes only the line of the title.
    for (const auto& [end, title_end] : {std::pair("\r\n", "\r\n"), {"\r", "\r"}, {"\r\n", "\r"}}) {
      std::string other;
      for (const char c : text) {
        other += c != '\n' ? std::string(1, c) : other.ends_with("town") ? title_end : end;
      }
      CHECK(outcome_of(folder, other) == expected);
    }
  }
}
