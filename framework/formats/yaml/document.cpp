// The only file that knows yaml-cpp. Its event parser is used because its tree takes 60 times the
// file's size.
#include "framework/formats/yaml/document.hpp"

#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <istream>
#include <utility>

#include "framework/formats/yaml/builder.hpp"
#include "framework/formats/yaml/syntax_error.hpp"
#include "framework/text/strings.hpp"

namespace zetaflow {
namespace {

using Builder = YamlDocument::Builder;

/// Hands the text to yaml-cpp, and stops it when it reads far without an event: until it knows
/// that a bracket does not start a key, it queues every token, at a hundred bytes each.
class Feed : public std::streambuf {
 public:
  Feed(std::string_view text, const Builder& builder) : text_(text), builder_(builder) {
    // After "--- " a brace cannot start a key, so a JSON file of any size streams.
    if (trimmed(text.substr(0, chunk)).starts_with('{')) serve(prefix_ = "--- ");
  }

  /// Notes an event, and gives its offset in the text.
  std::size_t event_at(const YAML::Mark& mark) {
    unanswered_ = 0;
    eventful_ = true;
    return last_event_ = offset_of(mark);
  }
  [[nodiscard]] std::size_t offset_of(const YAML::Mark& mark) const {
    return static_cast<std::size_t>(std::max(0, mark.pos - static_cast<int>(prefix_.size())));
  }

 private:
  static constexpr std::size_t chunk = 1 << 16;
  static constexpr std::size_t longest_look_ahead = 2 << 20;

  int_type underflow() override {
    if (served_ == text_.size()) return traits_type::eof();
    const std::string_view next = text_.substr(served_, chunk);
    if (!std::exchange(eventful_, false)) count_unanswered(next);
    served_ += next.size();
    serve(next);
    return traits_type::to_int_type(next[0]);
  }

  void serve(std::string_view piece) {
    char* const begin = const_cast<char*>(piece.data());  // Only ever read.
    setg(begin, begin, begin + piece.size());
  }

  void count_unanswered(std::string_view piece) {
    bool starting = true, comment = false;
    for (const char c : piece) {
      comment = c != '\n' && (comment || (starting && c == '#'));
      starting = c == '\n' || (starting && is_blank(c));
      // An opening bracket costs several tokens.
      if (!comment && !starting) unanswered_ += c == '[' || c == '{' ? 8 : 1;
    }
    if (unanswered_ <= longest_look_ahead) return;
    builder_.refuse(last_event_, "the value after this passes the limit of about 2 MiB",
                    "close its quote or bracket; open a long list or map on the line of its key");
  }

  std::string_view text_;
  const Builder& builder_;
  std::string_view prefix_;
  std::size_t served_ = 0;
  std::size_t unanswered_ = 0;
  std::size_t last_event_ = 0;
  bool eventful_ = true;
};

class Events : public YAML::EventHandler {
 public:
  Events(Builder& builder, Feed& feed) : builder_(builder), feed_(feed) {}

  void OnDocumentStart(const YAML::Mark& mark) override {
    // An empty second document is only a closing "---". After stray text there is no end of them.
    if (++documents_ == 2) second_document_ = feed_.offset_of(mark);
    if (documents_ > 2) refuse_second();
  }
  void OnDocumentEnd() override {}
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    if (documents_ == 1) builder_.add_null(at(mark), anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    builder_.add_alias(at(mark), anchor);
  }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& value) override {
    builder_.add_text(at(mark), anchor, value);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    builder_.open(YamlDocument::Kind::list, at(mark), anchor, style == YAML::EmitterStyle::Flow);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    builder_.open(YamlDocument::Kind::map, at(mark), anchor, style == YAML::EmitterStyle::Flow);
  }
  void OnSequenceEnd() override { builder_.close(); }
  void OnMapEnd() override { builder_.close(); }

 private:
  std::size_t at(const YAML::Mark& mark) {
    if (documents_ > 1) refuse_second();
    return feed_.event_at(mark);
  }
  [[noreturn]] void refuse_second() const {
    builder_.refuse(second_document_, "more text follows the end of the YAML document",
                    "keep one document in a file, and check the indentation and brackets above");
  }

  Builder& builder_;
  Feed& feed_;
  int documents_ = 0;
  std::size_t second_document_ = 0;
};

/// Without the padding that some tools append. yaml-cpp takes other control codes for the end.
std::string_view checked_text(const Source& source, const Builder& builder) {
  std::string_view text = source.text();
  if (text.size() > YamlDocument::largest) {
    builder.refuse(0,
                   fmt::format("the file is larger than the limit of {} MiB for YAML",
                               YamlDocument::largest >> 20),
                   "move the nodes and links to CSV tables");
  }
  while (text.ends_with('\0') || text.ends_with('\x1a')) text.remove_suffix(1);
  const auto control = std::ranges::find_if(
      text, [](char c) { return static_cast<unsigned char>(c) < ' ' && !is_blank(c); });
  if (control != text.end()) {
    builder.refuse(
        static_cast<std::size_t>(control - text.begin()),
        fmt::format("the text has the control character {:#04x}", static_cast<int>(*control)),
        "remove it, or check that this is a text file");
  }
  return text;
}

}  // namespace

YamlDocument::YamlDocument(std::shared_ptr<const Source> source, Problems& problems)
    : source_(std::move(source)) {
  Builder builder(*this, problems);
  Feed feed(checked_text(*source_, builder), builder);
  Events events(builder, feed);
  std::istream stream(&feed);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(events)) {
    }
  } catch (const YAML::Exception& error) {
    throw InputError(
        {yaml::explain(*source_, error.msg, feed.offset_of(error.mark), builder.open_offset())});
  }
  if (nodes_.empty()) builder.add_null(source_->text().size(), 0);
}

}  // namespace zetaflow
