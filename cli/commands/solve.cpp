#include "cli/report/report.hpp"
#include "cli/results/outcome.hpp"

namespace zetaflow::cli {
namespace {

constexpr Option options[]{network_argument, format_option,  summary_option, units_option,
                           scenario_option,  threads_option, report_option};

Exit run(Invocation& invocation) {
  const unsigned threads = invocation.threads();
  Input input = read_input(invocation);
  check_report(invocation, input.file);
  const Outcome outcome = solve_input(std::move(input), threads);
  write_report(invocation, outcome);
  print_outcome(invocation, outcome);
  return outcome.solution.converged ? Exit::ok : Exit::failed;
}

}  // namespace

extern const Command solve_command{
    .name = "solve",
    .summary = "Find the flows and pressures of a network",
    .options = options,
    .examples =
        "zetaflow solve networks/cooling-loop.yaml\n"
        "zetaflow solve town.inp --summary --report town.html",
    .run = run,
};

}  // namespace zetaflow::cli
