#include "framework/plugin/library_file.hpp"

#include <link.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <zetaflow/errors.hpp>

namespace zetaflow {
namespace {

template <class Record>
bool read(std::ifstream& stream, Record& record) {
  return static_cast<bool>(stream.read(reinterpret_cast<char*>(&record), sizeof record));
}

}  // namespace

void check_library_file(const std::string& file) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(file, error);
  if (error) throw PluginError("it is not a file that can be read");
  std::ifstream stream(file, std::ios::binary);
  ElfW(Ehdr) header{};
  // dlopen explains whatever is not a library for this machine.
  if (!read(stream, header) || std::memcmp(header.e_ident, ELFMAG, SELFMAG) != 0 ||
      header.e_phentsize != sizeof(ElfW(Phdr)) || header.e_phoff != sizeof header) {
    return;
  }
  ElfW(Phdr) segment{};
  for (int i = 0; i < header.e_phnum && read(stream, segment); ++i) {
    if (segment.p_offset + segment.p_filesz > size) {
      throw PluginError("the file is cut short; copy or build it again");
    }
  }
}

}  // namespace zetaflow
