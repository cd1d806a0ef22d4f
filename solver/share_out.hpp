#pragma once

#include <future>
#include <vector>

namespace zetaflow {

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
