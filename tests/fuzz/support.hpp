#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <zetaflow/catalogue.hpp>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace zetaflow::fuzz {

inline std::string bytes_of(const std::uint8_t* data, std::size_t size) {
  return {data, data + size};
}

const Catalogue& catalogue();

/// Aborts unless it holds, which is how libFuzzer learns of a find.
void insist(bool holds, const char* what);

/// Says whether `read` got through. It may fail only by an InputError with a cause and a remedy.
bool accepts(const std::function<void()>& read);

/// Reads a YAML network and each of its first few scenarios. Every table that it names is `table`,
/// so no file is opened.
void read_network_and_scenarios(const std::string& yaml, const std::string& table);

}  // namespace zetaflow::fuzz
