// The one place where an input file becomes text.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <zetaflow/errors.hpp>

#include "framework/text/encoding.hpp"

namespace zetaflow {

inline constexpr std::size_t largest_file = std::size_t{512} << 20;

/// A stretch of Source::text().
struct TextSpan {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Replaces a span, which may be empty, with UTF-8 text whose lines end in '\n'.
struct Edit {
  TextSpan span;
  std::string text;
};

/// A file's text in UTF-8, with '\n' line ends, plain spaces and no byte-order mark, however it
/// was saved. Offsets into it fit in 32 bits.
class Source {
 public:
  /// Throws InputError if the file cannot be read, is too large, or is a known binary format.
  /// If `takes_crlf` says that the reader of such a text does, an ASCII file keeps its CRLFs, which
  /// spares a copy. It cannot then be edited().
  static Source read(const std::filesystem::path& file, std::size_t limit = largest_file,
                     bool (*takes_crlf)(std::string_view) = nullptr);
  /// From a file's bytes. Problems in a source without a name, a command line say, have no place.
  Source(std::string name, std::string bytes);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return decoded_ ? *decoded_ : bytes_; }
  /// As on disk.
  [[nodiscard]] std::string_view bytes() const { return bytes_; }

  /// Read as Windows-1252, but with words that look like another code page's.
  [[nodiscard]] bool has_doubtful_encoding() const;

  /// Counts from 1. Takes time in proportion to the offset.
  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  /// With the line, column and quoted line of that offset.
  [[nodiscard]] Problem problem(std::size_t offset, std::string message, std::string remedy) const;

  /// The file's bytes with the edits made, in its own encoding and line ends; all else is as it
  /// was. Edits must not overlap; those at one offset keep their order.
  [[nodiscard]] std::string edited(std::span<const Edit> edits) const;

 private:
  Source() = default;
  std::string name_;
  std::string bytes_;
  Encoding encoding_ = Encoding::utf8;
  std::optional<std::string> decoded_;  ///< None when the bytes need no change.
};

/// Where something was written.
struct Place {
  const Source* source = nullptr;
  std::size_t offset = 0;
};

}  // namespace zetaflow
