// Output that appears whole or not at all, and never over an input.
#pragma once

#include <cstdio>
#include <filesystem>
#include <span>
#include <string_view>

namespace zetaflow {

/// Writes beside `file` and takes its name on commit(); dropped before that, it leaves nothing.
/// Every failure is an InputError that names the file.
class OutputFile {
 public:
  /// Refuses a file that is one of `inputs`, by whatever path or link. Open it before long work,
  /// so that a bad path fails early.
  OutputFile(std::filesystem::path file, std::span<const std::filesystem::path> inputs);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view bytes);
  /// For fmt::print; commit() notices any failure.
  [[nodiscard]] std::FILE* stream() const { return stream_; }
  void commit();

 private:
  void open_temporary();
  [[noreturn]] void fail() const;

  std::filesystem::path file_;
  std::filesystem::path target_;     ///< Behind any symbolic link.
  std::filesystem::path temporary_;  ///< Empty for a device or pipe, which is written directly.
  bool named_ = false;               ///< The temporary file is in its folder.
  std::FILE* stream_ = nullptr;
};

/// With no inputs it replaces any file, as `regress --record` must.
void write_file(const std::filesystem::path& file, std::string_view bytes,
                std::span<const std::filesystem::path> inputs);

}  // namespace zetaflow
