#include "cli/command.hpp"

namespace zetaflow::cli {

// Each is defined in a file of its own under commands/.
extern const Command components_command;

std::span<const Command* const> commands() {
  static constexpr const Command* table[]{
      &components_command,
  };
  return table;
}

}  // namespace zetaflow::cli
