// The EPANET reader, and the YAML that is written from whatever it accepts.
#include "framework/formats/epanet/reader.hpp"
#include "framework/formats/writing/network_writer.hpp"
#include "tests/fuzz/support.hpp"

using namespace zetaflow;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const Source source("model.inp", fuzz::bytes_of(data, size));
  std::optional<NetworkFile> file;
  if (!is_epanet(source.text())) return 0;
  if (!fuzz::accepts([&] { file = read_epanet(source, fuzz::catalogue()); })) return 0;
  std::string yaml;
  write_network(*file, [&](std::string_view text) { yaml += text; });
  // Twelve digits may merge two points of a curve, so the YAML too may be refused.
  fuzz::accepts([&] {
    const auto written = std::make_shared<const Source>("model.yaml", yaml);
    const Network copy = read_network_file(written, fuzz::catalogue()).network;
    fuzz::insist(copy.nodes().size() == file->network.nodes().size() &&
                     copy.links().size() == file->network.links().size() &&
                     copy.outlets().size() == file->network.outlets().size() &&
                     copy.switches().size() == file->network.switches().size(),
                 "the YAML has every element");
  });
  return 0;
}
