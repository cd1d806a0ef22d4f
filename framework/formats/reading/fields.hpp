#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "framework/formats/reading/reader.hpp"

namespace zetaflow {

/// The keys of a mapping, a table's row or a command line. Ask for every key that may be there,
/// then call finish(), which reports the others with the nearest one asked for:
///
///     Fields fields(reader, value, "a requirement");
///     const auto flow = fields.quantity("flow", Dimension::flow);
///     fields.finish();
///
/// `what` and the keys must outlive it. A key with an empty value is reported, one with `null` or
/// `~` counts as left out.
class Fields {
 public:
  /// An empty value is an empty mapping; anything else that is not a mapping is reported.
  Fields(Reader& reader, const Value& mapping, std::string_view what);
  /// With no keys yet.
  Fields(Reader& reader, std::string_view what) : reader_(&reader), what_(what) {}

  /// Starts again, keeping its memory. Missing keys are reported at `place`.
  void reset(Place place);
  /// Changes what messages call the mapping.
  void describe_as(std::string_view what) { what_ = what; }
  /// Adds a key that it does not have yet.
  void add(const Entry& entry) { fields_.push_back({entry}); }
  /// Sets a key, over any value that it has.
  void set(const Entry& entry);
  /// Sets every key of a mapping.
  void set_all(const Value& mapping);
  void erase(std::string_view key);

  /// The value of a key, if it is there.
  std::optional<Value> take(std::string_view key);
  /// The same, but finish() reports its absence, with `meaning` in the remedy.
  std::optional<Value> need(std::string_view key, std::string_view meaning = {});
  /// As need(), for an id, which may be `null`.
  std::optional<Value> need_as_written(std::string_view key, std::string_view meaning = {});
  /// As take(), but an empty or `null` value is handed over too.
  std::optional<Value> take_as_written(std::string_view key);
  std::optional<double> quantity(std::string_view key, Dimension dimension);
  std::optional<std::string_view> text(std::string_view key);
  std::optional<bool> flag(std::string_view key);
  /// The items under `key`, only if it holds a list.
  std::optional<std::vector<Value>> take_list(std::string_view key);
  /// The keys of the mapping under `key`, and those written as `key.name` in a table's heading.
  std::optional<Fields> group(std::string_view key, std::string_view what);

  /// These do not count as asking for the key.
  [[nodiscard]] bool has(std::string_view key) const;
  [[nodiscard]] std::optional<Value> peek(std::string_view key) const;
  /// Of the key's value, or of the mapping if it has no such key.
  [[nodiscard]] Place place_of(std::string_view key) const;
  [[nodiscard]] Place place() const { return place_; }
  [[nodiscard]] Reader& reader() const { return *reader_; }
  /// The keys not asked for so far, which finish() then leaves alone.
  std::vector<Entry> take_rest();

  /// Reports the keys that are missing or that nobody asked for, and says whether there was none.
  bool finish();

 private:
  struct Field {
    Entry entry;
    bool taken = false;
  };

  [[nodiscard]] const Field* find(std::string_view key) const;
  void report_unknown(const Entry& entry);

  Reader* reader_;
  std::string_view what_;
  Place place_;
  std::vector<Field> fields_;
  std::vector<std::string_view> asked_;
  std::vector<std::pair<std::string_view, std::string_view>> missing_;  ///< Key and meaning.
  bool malformed_ = false;
};

}  // namespace zetaflow
