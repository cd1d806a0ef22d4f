// Between a file's bytes and clean UTF-8. Readers use Source instead.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace zetaflow {

enum class Encoding : std::uint8_t { utf8, windows1252, utf16le, utf16be, utf32le, utf32be };

/// True for ASCII with '\n' line ends, which needs no decoding.
bool is_clean_ascii(std::string_view bytes);
/// The same, but lines may end in CRLF too.
bool is_ascii_with_whole_line_ends(std::string_view bytes);

/// By the byte-order mark, or else by what the bytes can be.
Encoding detect_encoding(std::string_view bytes);

/// Turns the start of `bytes` into text until the text has `size` bytes or the input ends, and
/// returns the rest. Line ends become '\n' and non-breaking spaces plain; marks of no width go,
/// and combining accents join their letters.
std::string_view decode(std::string_view bytes, Encoding encoding, std::string& text,
                        std::size_t size = std::string::npos);

/// Appends UTF-8 text to bytes of that encoding, with '?' for what it cannot hold.
void encode(std::string_view text, Encoding encoding, std::string& bytes);

}  // namespace zetaflow
