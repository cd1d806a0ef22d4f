#pragma once

#include <algorithm>
#include <future>
#include <thread>
#include <vector>

namespace zetaflow {

/// Into how many shares work on that many edges is best split, with at most `threads`, or one for
/// each core if that is 0.
inline unsigned shares_for(std::size_t edges, unsigned threads) {
  // Starting a thread costs about as much as ten thousand laws.
  const std::size_t worthwhile = edges / 30'000;
  if (worthwhile < 2) return 1;
  static const unsigned cores = std::max(1U, std::thread::hardware_concurrency());
  return static_cast<unsigned>(std::min<std::size_t>(worthwhile, threads > 0 ? threads : cores));
}

/// Calls work(0) here and work(1) to work(shares − 1) on threads of their own. Waits for all, and
/// passes on the exception of the lowest share that threw.
template <class Work>
void share_out(unsigned shares, const Work& work) {
  std::vector<std::future<void>> others;
  others.reserve(shares - 1);
  for (unsigned share = 1; share < shares; ++share) {
    others.push_back(std::async(std::launch::async, work, share));
  }
  work(0U);
  for (std::future<void>& other : others) other.get();
}

}  // namespace zetaflow
