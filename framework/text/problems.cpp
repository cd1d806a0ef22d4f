#include "framework/text/problems.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "framework/text/strings.hpp"

namespace zetaflow {

/// Messages quote the user's text, which may be of any length.
constexpr std::size_t longest_message = 600;
/// One bad heading or anchor can spoil a million rows, and there is no use in reading them all.
constexpr std::size_t most_repeats = 10'000;

void Problems::add(Place place, std::string message, std::string remedy) {
  ++count_;
  // A word of a command line has no line or column, so it is quoted instead.
  if (place.source != nullptr && place.source->name().empty()) {
    message = fmt::format("{}: {}", clipped(place.source->text()), message);
  }
  message = clipped(message, longest_message);
  remedy = clipped(remedy, longest_message);
  const std::string file = place.source != nullptr ? place.source->name() : "";
  for (std::size_t i = 0; i < problems_.size(); ++i) {
    const Problem& known = problems_[i];
    if (offsets_[i] != place.offset || known.file != file || known.message != message) continue;
    if (count_ > most_repeats) throw_if_any();
    return;
  }
  keep(place.source != nullptr
           ? place.source->problem(place.offset, std::move(message), std::move(remedy))
           : Problem{std::move(message), std::move(remedy)},
       place.offset);
}

void Problems::add(Place place, const InputError& error) {
  if (problems_.size() > most || count_ > most_repeats) throw_if_any();
  for (const Problem& problem : error.problems()) {
    if (problem.file.empty()) {
      add(place, problem.message, problem.remedy);
    } else {
      ++count_;
      keep(problem, 0);
    }
  }
}

void Problems::keep(Problem problem, std::size_t offset) {
  problems_.push_back(std::move(problem));
  offsets_.push_back(offset);
  if (problems_.size() > most) throw_if_any();
}

std::vector<Problem> Problems::in_order() const {
  std::set<std::array<std::size_t, 4>> places;
  for (std::size_t i = 0; i < std::min(most, problems_.size()); ++i) {
    const Problem& problem = problems_[i];
    const auto file =
        std::ranges::find(problems_, problem.file, &Problem::file) - problems_.begin();
    places.insert({static_cast<std::size_t>(file), problem.line, problem.column, i});
  }
  std::vector<Problem> ordered;
  ordered.reserve(places.size() + 1);
  for (const auto& place : places) ordered.push_back(problems_[place.back()]);
  return ordered;
}

void Problems::throw_if_any() const {
  if (problems_.empty()) return;
  std::vector<Problem> all = in_order();
  if (problems_.size() > most) {
    all.push_back(
        {fmt::format("reading stopped after {} problems", most), "mend these and run again"});
  }
  throw InputError(std::move(all));
}

}  // namespace zetaflow
