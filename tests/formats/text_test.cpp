#include <filesystem>

#include "framework/text/output_file.hpp"
#include "tests/formats/reading.hpp"

using namespace zetaflow;
using namespace zetaflow::test;
using doctest::Contains;

namespace fs = std::filesystem;
using namespace std::string_literals;

namespace {

std::string utf16(std::u16string_view text, bool big_endian = false) {
  std::string bytes;
  for (const char16_t unit : text) {
    const char high = static_cast<char>(unit >> 8), low = static_cast<char>(unit);
    bytes += big_endian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

}  // namespace

TEST_CASE("every way of saving gives the same text") {
  for (const std::string& bytes :
       {"t: 20 °C\nx: €\n"s, "\ufefft: 20\u00a0°C\r\nx:\u202f€\u200b\r\n"s,
        "t: 20\xa0\xb0"
        "C\rx: \x80\r"s,
        "t: 20 \xb0"
        "C\nx: €\n"s,
        utf16(u"\ufefft: 20 °C\r\nx: €\r\n"), utf16(u"\ufefft: 20 °C\nx: €\n", true),
        utf16(u"t: 20 °C\nx: €\n"), utf16(u"t: 20 °C\nx: €\n", true)}) {
    CAPTURE(bytes);
    CHECK(Source("f", bytes).text() == "t: 20 °C\nx: €\n");
  }
  CHECK(Source("f", utf16(u"\ufeff\U0001f4a7")).text() == "\U0001f4a7");
}

TEST_CASE("accents join their letters, and another code page is noticed") {
  const Source source("f", "Ku\u0308che e\u0323\u0302 и\u0306!");
  CHECK(source.text() == "Küche ệ й!");
  CHECK(source.edited({{Edit{{source.text().size() - 1, source.text().size()}, "?"}}}) ==
        "Ku\u0308che e\u0323\u0302 и\u0306?");
  CHECK(read_yaml("nodes: {\xe1\xe0\xea: }").notes.size() == 1);
  CHECK(read_yaml("nodes: {Gr\xf6\xdf: }").notes.empty());
}

TEST_CASE("a problem has its line, its column in characters and the line's text") {
  const Source source("f",
                      "one\r\n20 \xb0"
                      "C two\r\n");
  const Problem problem = source.problem(source.text().find("two"), "bad", "mend");
  CHECK(problem.line == 2);
  CHECK(problem.column == 7);
  CHECK(problem.quoted_line == "20 °C two");
}

TEST_CASE("an edit keeps the encoding, the line ends and every other byte") {
  const auto edit = [](const std::string& bytes) {
    const Source source("f", bytes);
    const std::size_t at = source.text().find("old");
    return source.edited(
        {{Edit{{source.text().size(), source.text().size()}, "z\n"}, Edit{{at, at + 3}, "°"}}});
  };
  CHECK(edit("\ufeffa:\u00a0old\r\nb\n") == "\ufeffa:\u00a0°\r\nb\nz\r\n");
  CHECK(edit("\xe9: old\r") == "\xe9: \xb0\rz\r");
  CHECK(edit(utf16(u"\ufeffa\r\nold\r\n")) == utf16(u"\ufeffa\r\n°\r\nz\r\n"));
}

TEST_CASE("a file that cannot be text is named") {
  Workspace folder;
  CHECK(complaints_of([&] { Source::read(folder.path("none")); }) == Contains("No such file"));
  CHECK(complaints_of([&] { Source::read(folder.path()); }) == Contains("Is a directory"));
  CHECK(complaints_of([&] { Source::read(folder.write("a.xlsx", "PK\3\4")); }) ==
        Contains("workbook"));
  const std::string large = folder.write("large", "");
  fs::resize_file(large, largest_file + 1);
  CHECK(complaints_of([&] { Source::read(large); }) == Contains("limit of 512 MiB"));
}

TEST_CASE("problems come in order, once each, and only so many") {
  const Source source("f", std::string(300, '\n'));
  Problems problems;
  for (const std::size_t offset : {7, 2, 7}) problems.add({&source, offset}, "bad", "mend");
  const std::vector<Problem> two = problems_of([&] { problems.throw_if_any(); });
  REQUIRE(two.size() == 2);
  CHECK(two[0].line == 3);
  const std::vector<Problem> capped = problems_of([&] {
    for (std::size_t i = 0; i < 300; ++i) problems.add({&source, i}, "bad", "mend");
  });
  CHECK(capped.size() == Problems::most + 1);
}

TEST_CASE("output is whole or absent") {
  Workspace folder;
  const std::string file = folder.write("out", "before");
  OutputFile(file, {}).write("half");
  CHECK(folder.read("out") == "before");
  CHECK(std::distance(fs::directory_iterator(folder.path()), {}) == 1);
  fs::permissions(file, fs::perms::owner_all);
  fs::create_symlink(file, folder.path("link"));
  write_file(folder.path("link"), "after", {});
  CHECK(folder.read("out") == "after");
  CHECK(fs::status(file).permissions() == fs::perms::owner_all);
  CHECK(complaints_of([&] { write_file(folder.path("no/out"), "", {}); }) ==
        Contains("cannot write"));
}

TEST_CASE("output never replaces an input, under any of its names") {
  Workspace folder;
  const fs::path inputs[]{folder.write("in", "network")};
  fs::create_symlink(inputs[0], folder.path("soft"));
  fs::create_hard_link(inputs[0], folder.path("hard"));
  for (const char* name : {"in", "./in", "soft", "hard"}) {
    CHECK(complaints_of([&] { write_file(folder.path(name), "", inputs); }) ==
          Contains("overwrite an input"));
  }
  CHECK(folder.read("in") == "network");
}
