// Running text for a terminal.
#pragma once

#include <ostream>
#include <string>
#include <string_view>

namespace zetaflow::cli {

/// A blank line, the title, and the lines of the text indented; nothing if there is no text.
void print_section(std::ostream& out, std::string_view title, std::string_view text);
/// Broken between words to fit a section.
std::string wrapped(std::string_view text);
/// One word, quoted if a shell would not leave it as it is.
std::string shell_word(std::string_view word);
/// The same for each word of a line.
std::string shell_words(std::string_view line);

}  // namespace zetaflow::cli
