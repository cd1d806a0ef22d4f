// Stands in for libFuzzer: gives every file of a folder to the entry point, once.
#include <fmt/core.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <vector>

#include "tests/fuzz/support.hpp"

int main(int count, char** words) {
  int replayed = 0;
  for (const auto& entry : std::filesystem::directory_iterator(count > 1 ? words[1] : "")) {
    fmt::print(stderr, "{}\n", entry.path().string());
    std::ifstream file(entry.path(), std::ios::binary);
    const std::vector<std::uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
    LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
    ++replayed;
  }
  return replayed > 0 ? 0 : 1;
}
