// Runs programs as a user would.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace zetaflow::test {

struct Ran {
  int exit = -1;  ///< 128 plus the signal's number if one ended it.
  std::string out;
  std::string err;
};

/// The first word is looked for on PATH. No shell is involved; standard input is empty.
Ran run_program(const std::vector<std::string>& words);
/// Runs the built command. Give its suite `add_dependencies(NAME_tests zetaflow)`.
Ran run_zetaflow(std::vector<std::string> arguments);

/// A new empty folder, removed at the end of its scope.
class Workspace {
 public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  [[nodiscard]] std::string path(const std::string& name = "") const { return root_ / name; }
  /// Makes the folders on the way, and returns the path.
  std::string write(const std::string& name, const std::string& content);
  [[nodiscard]] std::string read(const std::string& name) const;

 private:
  std::filesystem::path root_;
};

}  // namespace zetaflow::test
