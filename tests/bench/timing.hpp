#pragma once

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>
#include <vector>

namespace zetaflow::bench {

template <class Work>
double milliseconds(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

/// Freed small blocks are merged by the next large allocation. This makes one, so that neither
/// contestant is timed tidying up after the other.
inline void settle_heap() {
  void* volatile const block = std::malloc(4096);
  std::free(block);
}

/// Repeated measurements, of which the median counts.
class Samples {
 public:
  void add(double value) { values_.insert(std::ranges::upper_bound(values_, value), value); }
  [[nodiscard]] double median() const { return values_.at(values_.size() / 2); }

 private:
  std::vector<double> values_;
};

/// Runs a round of all contestants in turn, at least `least` times and for about a second.
template <class Round>
void repeat(const Round& round, int least = 5) {
  double spent = 0;
  for (int done = 0; done < least || (spent < 1000 && done < 301); ++done)
    spent += milliseconds(round);
}

struct ProcessCost {
  Samples time, megabytes;

  void measure(const std::string& command) {
    FILE* const pipe = popen(("'" ZETAFLOW_BENCH_CHILD "' time " + command).c_str(), "r");
    double elapsed = 0, peak = 0;
    const bool read = pipe != nullptr && std::fscanf(pipe, "%lf %lf", &elapsed, &peak) == 2;
    if (pipe == nullptr || pclose(pipe) != 0 || !read)
      throw std::runtime_error("failed: " + command);
    time.add(elapsed);
    megabytes.add(peak);
  }
};

inline std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

inline std::string solve_command(const std::string& file) {
  return shell_word(ZETAFLOW_PROGRAM) + " solve --summary --threads 1 " + shell_word(file);
}

}  // namespace zetaflow::bench
