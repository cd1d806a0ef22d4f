#include "framework/text/output_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <random>
#include <utility>
#include <zetaflow/errors.hpp>

namespace zetaflow {

namespace fs = std::filesystem;

constexpr const char* own_files = "/proc/self/fd";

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
  open_temporary();
  if (fs::exists(status)) fchmod(fileno(stream_), static_cast<mode_t>(status.permissions()));
}

/// Without a name where the system can, so that not even a killed process leaves it behind.
void OutputFile::open_temporary() {
  const fs::path folder = target_.has_parent_path() ? target_.parent_path() : ".";
  temporary_ = folder / fmt::format(".zetaflow-{:08x}.tmp", std::random_device{}());
  const int nameless = access(own_files, F_OK) == 0
                           ? open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666)
                           : -1;
  stream_ = nameless >= 0 ? fdopen(nameless, "wb") : std::fopen(temporary_.c_str(), "wbxe");
  if (stream_ == nullptr) fail();
  named_ = nameless < 0;
}

OutputFile::~OutputFile() {
  if (stream_ != nullptr) std::fclose(stream_);
  if (named_) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  if (!bytes.empty() && std::fwrite(bytes.data(), bytes.size(), 1, stream_) != 1) fail();
}

void OutputFile::commit() {
  if (std::fflush(stream_) != 0 || std::ferror(stream_) != 0) fail();
  if (temporary_.empty()) return;
  if (fsync(fileno(stream_)) != 0) fail();
  const std::string handle = fmt::format("{}/{}", own_files, fileno(stream_));
  if (!named_ &&
      linkat(AT_FDCWD, handle.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0)
    fail();
  named_ = true;
  if (std::fclose(std::exchange(stream_, nullptr)) != 0) fail();
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) fail();
  named_ = false;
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
