#pragma once

#include <functional>
#include <map>
#include <unordered_set>

#include "framework/formats/network_file.hpp"
#include "framework/formats/reading/fields.hpp"

namespace zetaflow::sections {

/// A network while it is being read, with the look-ups that report their own failures.
class Draft {
 public:
  Draft(Reader& its_reader, NetworkFile& its_file, const Catalogue& catalogue)
      : reader(its_reader), file(its_file), network(its_file.network), catalogue_(catalogue) {}

  Reader& reader;
  NetworkFile& file;
  Network& network;

  /// The component that `type` names, if it has the given number of ports: two, or more.
  const Component* component(const Value& type, bool two_ports);
  std::optional<Index> node(const Value& id);
  /// A link that was written but could not be read is not reported again.
  std::optional<Index> link(const Value& id);
  void note_failed_link(std::string_view id) { failed_links_.emplace(id); }

 private:
  template <class Element>
  void report_unknown(const Value& id, std::string_view kind, std::span<const Element> elements);

  const Catalogue& catalogue_;
  std::map<std::string, const Component*, std::less<>> components_;
  std::unordered_set<std::string> failed_links_;
  std::size_t ids_compared_ = 0;
};

/// Two plain numbers, [x, y].
std::optional<Point> read_point(Reader& reader, const Value& value);

}  // namespace zetaflow::sections
