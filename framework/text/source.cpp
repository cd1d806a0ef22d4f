#include "framework/text/source.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <map>
#include <memory>
#include <system_error>

#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

/// A line longer than this is quoted only for a problem near its start.
constexpr std::size_t longest_quote = 4096;

[[noreturn]] void refuse(const std::filesystem::path& file, std::string message,
                         std::string remedy) {
  throw InputError({{std::move(message), std::move(remedy), file.string()}});
}

[[noreturn]] void refuse_unreadable(const std::filesystem::path& file) {
  const int cause = errno;
  refuse(file, "cannot read the file: " + std::generic_category().message(cause),
         cause == EISDIR ? "name a file in that folder" : "check the path and its permissions");
}

[[noreturn]] void refuse_size(const std::filesystem::path& file, std::size_t limit) {
  refuse(file, fmt::format("the file is larger than the limit of {} MiB", limit >> 20),
         "check that it is the right file; a large network is smallest as CSV tables");
}

void refuse_binary(const std::filesystem::path& file, std::string_view bytes) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xd0\xcf\x11\xe0")) {
    refuse(file, "this is a workbook or an archive, not a text file",
           "save each sheet as CSV, and name the files under 'tables' in a YAML network");
  }
  if (bytes.starts_with("\x1f\x8b"))
    refuse(file, "the file is compressed", "unpack it with gunzip");
}

std::string read_bytes(const std::filesystem::path& file, std::size_t limit) {
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rbe"),
                                                               std::fclose);
  if (!stream) refuse_unreadable(file);
  std::error_code not_regular;
  const std::uintmax_t size = std::filesystem::file_size(file, not_regular);
  if (!not_regular && size > limit) refuse_size(file, limit);
  // One byte more than is there, so that the first read meets the end.
  std::string bytes(not_regular ? 4096 : size + 1, '\0');
  std::size_t filled = 0;
  while (true) {
    filled += std::fread(bytes.data() + filled, 1, bytes.size() - filled, stream.get());
    if (filled > limit) refuse_size(file, limit);
    if (filled < bytes.size()) break;
    bytes.resize(std::min(2 * filled, limit + 1));
  }
  if (std::ferror(stream.get()) != 0) refuse_unreadable(file);
  bytes.resize(filled);
  return bytes;
}

/// How the file ends its first line, in UTF-8.
std::string_view line_end_of(const Source& source, Encoding encoding) {
  std::string start, windows, unix_like;
  const std::size_t first = source.text().find('\n');
  if (first == std::string_view::npos) return "\n";
  const std::size_t rest = decode(source.bytes(), encoding, start, first + 1).size();
  const std::string_view line = source.bytes().substr(0, source.bytes().size() - rest);
  encode("\r\n", encoding, windows);
  encode("\n", encoding, unix_like);
  return line.ends_with(windows) ? "\r\n" : line.ends_with(unix_like) ? "\n" : "\r";
}

}  // namespace

Source Source::read(const std::filesystem::path& file, std::size_t limit,
                    bool (*takes_crlf)(std::string_view)) {
  std::string bytes = read_bytes(file, limit);
  refuse_binary(file, bytes);
  if (takes_crlf == nullptr || !is_ascii_with_whole_line_ends(bytes) || !takes_crlf(bytes))
    return {file.string(), std::move(bytes)};
  Source source;
  source.name_ = file.string();
  source.bytes_ = std::move(bytes);
  return source;
}

Source::Source(std::string name, std::string bytes)
    : name_(std::move(name)), bytes_(std::move(bytes)) {
  if (is_clean_ascii(bytes_)) return;
  encoding_ = detect_encoding(bytes_);
  decoded_.emplace().reserve(bytes_.size());
  decode(bytes_, encoding_, *decoded_);
  if (*decoded_ == bytes_) decoded_.reset();
}

bool Source::has_doubtful_encoding() const {
  // Western words seldom have three accented letters in a row; Cyrillic and CJK ones nearly always.
  const auto is_high = [](char c, bool /*wanted*/) {
    return static_cast<unsigned char>(c) > 0x7f && c != '\xa0';
  };
  return encoding_ == Encoding::windows1252 &&
         std::search_n(bytes_.begin(), bytes_.end(), 3, true, is_high) != bytes_.end();
}

std::size_t Source::line_of(std::size_t offset) const {
  return 1 + static_cast<std::size_t>(std::ranges::count(text().substr(0, offset), '\n'));
}

Problem Source::problem(std::size_t offset, std::string message, std::string remedy) const {
  Problem problem{std::move(message), std::move(remedy), name_};
  if (name_.empty()) return problem;
  const std::string_view all = text();
  offset = std::min(offset, all.size() - (all.ends_with('\n') ? 1 : 0));
  const std::size_t start = all.substr(0, offset).rfind('\n') + 1;
  const std::string_view before = without_return(all.substr(start, offset - start));
  problem.line = line_of(offset);
  problem.column = 1 + before.size() - std::ranges::count_if(before, continues_character);
  if (before.size() < longest_quote) {
    problem.quoted_line = clipped(without_return(all.substr(start, all.find('\n', offset) - start)),
                                  2 * longest_quote);
  }
  return problem;
}

std::string Source::edited(std::span<const Edit> edits) const {
  std::multimap<std::pair<std::size_t, std::size_t>, const Edit*> ordered;
  for (const Edit& edit : edits) ordered.emplace(std::pair(edit.span.begin, edit.span.end), &edit);
  const std::string_view line_end = line_end_of(*this, encoding_);
  std::string result, passed;
  std::string_view rest = bytes_;
  for (const auto& entry : ordered) {
    const auto& [span, replacement] = *entry.second;
    if (span.begin < passed.size() || span.end < span.begin || span.end > text().size()) {
      throw std::logic_error("edits overlap or lie outside the text");
    }
    const std::string_view from_span = decode(rest, encoding_, passed, span.begin);
    result += rest.substr(0, rest.size() - from_span.size());
    rest = decode(from_span, encoding_, passed, span.end);
    std::string with_line_ends;
    for (const char& c : replacement)
      with_line_ends += c == '\n' ? line_end : std::string_view(&c, 1);
    encode(with_line_ends, encoding_, result);
  }
  return result.append(rest);
}

}  // namespace zetaflow
