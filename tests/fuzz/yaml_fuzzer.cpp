// Decoding, the YAML event handler, editing in place and the network reader.
#include "framework/formats/reading/value.hpp"
#include "tests/fuzz/support.hpp"

using namespace zetaflow;

namespace {

void check_spans(const Value& value, const Source& source, int& budget) {
  if (--budget < 0) return;
  const TextSpan span = value.span();
  fuzz::insist(span.begin <= span.end && span.end <= source.text().size(),
               "a span lies in the text");
  if (budget % 16 == 0)
    fuzz::insist(!source.edited({{Edit{span, "é\n"}}}).empty(), "an edit is kept");
  for (const Value& item : value.items()) check_spans(item, source, budget);
  for (const Entry& entry : value.entries()) check_spans(entry.value, source, budget);
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string yaml = fuzz::bytes_of(data, size);
  const auto source = std::make_shared<const Source>("network.yaml", yaml);
  fuzz::insist(source->edited({}) == yaml, "no edit leaves every byte");
  const bool parses = fuzz::accepts([&] {
    Problems problems;
    const YamlDocument document(source, problems);
    int budget = 100;
    check_spans(Value(document), *source, budget);
  });
  if (parses) fuzz::read_network_and_scenarios(yaml, "id\nrow\n");
  return 0;
}
