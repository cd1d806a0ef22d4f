#include "cli/invocation.hpp"
#include "cli/output/table.hpp"

namespace zetaflow::cli {
namespace {

Exit run(Invocation& invocation) {
  std::vector<Row> rows;
  for (const Component* component : invocation.catalogue().all()) {
    rows.push_back({component->id, component->category, component->title});
  }
  print_table(invocation.out(), {{"Type"}, {"Category"}, {"Title"}}, rows);
  return Exit::ok;
}

}  // namespace

extern const Command components_command{
    .name = "components",
    .summary = "List the types of component",
    .examples = "zetaflow components",
    .run = run,
};

}  // namespace zetaflow::cli
