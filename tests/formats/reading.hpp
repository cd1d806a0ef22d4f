#pragma once

#include "framework/formats/network_file.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/program.hpp"

namespace zetaflow::test {

const Catalogue& catalogue();

NetworkFile read_yaml(const std::string& text, std::string_view scenario = {});
/// With `nodes` and `links` as its tables, each unless it is empty.
NetworkFile read_tables(const std::string& nodes, const std::string& links,
                        const std::string& yaml = "");

/// Checks that the text has just one problem, and gives "line:column: message; remedy".
doctest::String only_problem(const std::function<void()>& read);
doctest::String only_problem(const std::string& yaml, std::string_view scenario = {});

/// Two nodes, and on line 3 the link `p` between them with these further keys.
std::string link_with(const std::string& keys);
/// The node `a` with these keys on line 1, in a fluid with 10 kPa to a metre of head.
std::string node_with(const std::string& keys);

double parameter(const NetworkFile& file, Index link, std::size_t part, std::string_view name);

}  // namespace zetaflow::test
