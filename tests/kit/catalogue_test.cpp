#include <doctest/doctest.h>

#include <cstdlib>
#include <filesystem>
#include <zetaflow/catalogue.hpp>
#include <zetaflow/errors.hpp>

#include "framework/plugin/loader.hpp"
#include "tests/support/program.hpp"
#include "tests/support/test_plugins.hpp"

using namespace zetaflow;
using doctest::Contains;
namespace fs = std::filesystem;

namespace {

struct Shelf : test::Workspace {
  /// Returns the copy's path.
  std::string put(const std::string& library, const std::string& name) {
    fs::create_directories(fs::path(path(name)).parent_path());
    fs::copy_file(library, path(name));
    return fs::canonical(path(name));
  }
};

struct SearchPath {
  explicit SearchPath(const std::string& list) { setenv("ZETAFLOW_PLUGIN_PATH", list.c_str(), 1); }
  SearchPath(const SearchPath&) = delete;
  ~SearchPath() { unsetenv("ZETAFLOW_PLUGIN_PATH"); }
};

std::string capillary() { return test::plugin_library("capillary"); }

bool has(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace

TEST_CASE_FIXTURE(Shelf, "a library that does not load is named with the reason") {
  CHECK_THROWS_WITH_AS(load_component(write("notes.so", "not a library")),
                       Contains("notes.so does not load"), PluginError);
  CHECK_THROWS_WITH_AS(load_component(path("absent.so")), Contains("absent.so does not load"),
                       PluginError);
  CHECK_THROWS_WITH_AS(load_component(test::plugin_library("no_export")),
                       Contains("add ZETAFLOW_EXPORT"), PluginError);
  CHECK_THROWS_WITH_AS(load_component(test::plugin_library("revision")), Contains("ABI revision 1"),
                       PluginError);
}

TEST_CASE_FIXTURE(Shelf, "a library that was cut short does not load") {
  const std::string whole = put(capillary(), "whole.so");
  for (const std::size_t length : {0, 20, 100, 1000, 5000, 9000}) {
    const std::string cut = put(whole, "cut" + std::to_string(length) + ".so");
    fs::resize_file(cut, length);
    CHECK_THROWS_WITH_AS(load_component(cut), Contains("does not load"), PluginError);
  }
}

TEST_CASE_FIXTURE(Shelf, "one bad library does not hide the others") {
  write("a.so", "not a library");
  write("readme.txt", "not looked at");
  put(capillary(), "b.so");
  const Catalogue catalogue({path()});
  CHECK(catalogue.find("acme.capillary") != nullptr);
  CHECK(catalogue.find("pipe") != nullptr);
  REQUIRE(catalogue.complaints().size() == 1);
  CHECK(has(catalogue.complaints()[0], "a.so does not load"));
}

TEST_CASE_FIXTURE(Shelf, "an id twice in one folder is an error that names both libraries") {
  const std::string first = put(capillary(), "a.so"), second = put(capillary(), "b.so");
  const Catalogue catalogue({path()});
  CHECK_THROWS_WITH_AS(static_cast<void>(catalogue.at("acme.capillary")),
                       Contains((first + " and " + second).c_str()), PluginError);
  CHECK(catalogue.find("pipe") != nullptr);
}

TEST_CASE_FIXTURE(Shelf, "given folders come first, then the search path, then our own") {
  const std::string ours = Catalogue().at("loss").library;
  const std::string given = put(ours, "given/x.so"), early = put(ours, "early/x.so");
  put(ours, "late/x.so");
  const SearchPath search(path("early") + ":" + path("late"));
  CHECK(Catalogue({path("given")}).at("loss").library == given);
  const Catalogue catalogue;
  CHECK(catalogue.at("loss").library == early);
  REQUIRE(catalogue.complaints().size() == 2);
  CHECK(has(catalogue.complaints()[1], ours + "; the first is used"));
}

TEST_CASE_FIXTURE(Shelf, "a folder named twice is no duplicate") {
  put(capillary(), "x.so");
  const SearchPath search(path() + "/.");
  const Catalogue catalogue({path(), fs::path(Catalogue().at("loss").library).parent_path()});
  CHECK(catalogue.all().size() == Catalogue({path()}).all().size());
  CHECK(catalogue.complaints().empty());
}

TEST_CASE_FIXTURE(Shelf, "a missing folder is an error if given, a complaint if on the path") {
  CHECK_THROWS_WITH_AS(Catalogue({path("absent")}), Contains("no plugin folder"), InputError);
  const SearchPath search(path("absent"));
  CHECK(Catalogue().complaints().size() == 1);
}

TEST_CASE_FIXTURE(Shelf, "neither the working folder nor a network file brings in a library") {
  // Loading this one aborts.
  for (const char* name : {"trap.so", "plugins/trap.so", "lib/zetaflow/plugins/trap.so"}) {
    put(test::plugin_library("crash_on_load"), name);
  }
  const std::string program = ZETAFLOW_BINARY_DIR "/zetaflow";
  const std::string from_ours =
      fs::relative(path("trap"), fs::path(Catalogue().at("loss").library).parent_path());
  for (const std::string& type :
       {std::string("trap"), std::string("./trap"), path("trap"), path("trap.so"), from_ours}) {
    write("net.yaml",
          "nodes: {a: {head: 1 m}, b: {head: 0 m}}\nlinks: {l: {from: a, to: b, type: '" + type +
              "'}}");
    const test::Ran ran = test::run_program(
        {"env", "--chdir", path(), "ZETAFLOW_PLUGIN_PATH=::", program, "solve", "net.yaml"});
    CAPTURE(ran.err);
    CHECK(ran.exit == 2);
    CHECK(has(ran.err, "unknown component type"));
  }
}
