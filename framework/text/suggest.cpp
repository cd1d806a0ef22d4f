#include "framework/text/suggest.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <numeric>

namespace zetaflow {
namespace {

constexpr std::size_t longest_name = 63;

bool alike(char a, char b) {
  return std::tolower(static_cast<unsigned char>(a)) == std::tolower(static_cast<unsigned char>(b));
}

/// Edits, with a swap of neighbours as one and letter case free.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<std::size_t, longest_name + 1> before{}, last{}, row{};
  std::iota(last.begin(), last.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = last[j - 1] + (alike(a[i - 1], b[j - 1]) ? 0 : 1);
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, replaced});
      if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1])) {
        row[j] = std::min(row[j], before[j - 2] + 1);
      }
    }
    before = last;
    last = row;
  }
  return last[b.size()];
}

}  // namespace

Suggestion::Suggestion(std::string_view typed) : typed_(typed), distance_(2 + typed.size() / 4) {}

void Suggestion::consider(std::string_view candidate) {
  if (std::max(typed_.size(), candidate.size()) > longest_name) return;
  const bool lacks_prefix = candidate.size() > typed_.size() && candidate.ends_with(typed_) &&
                            candidate[candidate.size() - typed_.size() - 1] == '.';
  const std::size_t distance = lacks_prefix ? 1 : edit_distance(typed_, candidate);
  if (distance < distance_) {
    distance_ = distance;
    best_ = candidate;
  }
}

std::string Suggestion::remedy(std::string_view otherwise) const {
  return best_.empty() ? std::string(otherwise) : "did you mean '" + best_ + "'?";
}

}  // namespace zetaflow
