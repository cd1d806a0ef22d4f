#include "framework/text/output_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <utility>
#include <zetaflow/errors.hpp>

namespace zetaflow {

namespace fs = std::filesystem;

OutputFile::OutputFile(fs::path file, std::span<const fs::path> inputs) : file_(std::move(file)) {
  std::error_code ignored;
  const fs::file_status status = fs::status(file_, ignored);
  if (fs::exists(status) && !fs::is_regular_file(status)) {
    stream_ = std::fopen(file_.c_str(), "wbe");
    if (stream_ == nullptr) fail();
    return;
  }
  for (const fs::path& input : inputs) {
    if (!fs::equivalent(file_, input, ignored)) continue;
    throw InputError(
        {{"the output would overwrite an input", "choose another name", file_.string()}});
  }
  // Renaming would replace a read-only file without a word.
  if (fs::exists(status) && access(file_.c_str(), W_OK) != 0) fail();
  target_ = fs::exists(status) ? fs::canonical(file_, ignored) : file_;
  const fs::path temporary =
      target_.parent_path() / fmt::format(".zetaflow-{:08x}.tmp", std::random_device{}());
  stream_ = std::fopen(temporary.c_str(), "wbxe");
  if (stream_ == nullptr) fail();
  temporary_ = temporary;
  if (fs::exists(status)) fs::permissions(temporary_, status.permissions(), ignored);
}

OutputFile::~OutputFile() {
  if (stream_ != nullptr) std::fclose(stream_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, stream_) != 1) fail();
}

void OutputFile::commit() {
  if (std::fflush(stream_) != 0 || std::ferror(stream_) != 0) fail();
  if (!temporary_.empty() && fsync(fileno(stream_)) != 0) fail();
  if (std::fclose(std::exchange(stream_, nullptr)) != 0) fail();
  if (!temporary_.empty() && std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  temporary_.clear();
}

void OutputFile::fail() const {
  throw InputError(
      {{"cannot write the file: " + std::generic_category().message(errno),
        "name a file in a folder that exists, is writable and has room", file_.string()}});
}

void write_file(const fs::path& file, std::string_view bytes, std::span<const fs::path> inputs) {
  OutputFile output(file, inputs);
  output.write(bytes);
  output.commit();
}

}  // namespace zetaflow
