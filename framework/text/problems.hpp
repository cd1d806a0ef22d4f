#pragma once

#include <string>
#include <vector>
#include <zetaflow/errors.hpp>

#include "framework/text/source.hpp"

namespace zetaflow {

/// Collects what is wrong with the input, so that the user hears all of it at once.
class Problems {
 public:
  static constexpr std::size_t most = 100;

  /// The same message for the same place counts once. Throws InputError on passing `most`.
  void add(Place place, std::string message, std::string remedy);
  /// Those of its problems that have no place of their own get `place`.
  void add(Place place, const InputError& error);

  /// Runs `work`, and says whether it got through; an InputError from it is added at `place`.
  template <class Work>
  bool attempt(Place place, Work&& work) {
    try {
      work();
      return true;
    } catch (const InputError& error) {
      add(place, error);
      return false;
    }
  }

  [[nodiscard]] bool empty() const { return problems_.empty(); }
  /// Repeats too, so that a change shows that something went wrong in between.
  [[nodiscard]] std::size_t count() const { return count_; }
  /// Throws InputError with all of them, in the order of their lines, unless there is none.
  void throw_if_any() const;

 private:
  void keep(Problem problem, std::size_t offset);
  [[nodiscard]] std::vector<Problem> in_order() const;

  std::vector<Problem> problems_;
  std::vector<std::size_t> offsets_;
  std::size_t count_ = 0;
};

}  // namespace zetaflow
