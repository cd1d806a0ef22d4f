#include "solver/linear/star_mesh.hpp"

#include <algorithm>
#include <array>
#include <type_traits>

namespace zetaflow {
namespace {

/// Calls `work` with a count that is a constant for the common stars, so that its loops unroll.
template <class Work>
auto with_count(Index count, const Work& work) {
  if (count == 3) return work(std::integral_constant<Index, 3>());
  if (count == 2) return work(std::integral_constant<Index, 2>());
  if (count == 4) return work(std::integral_constant<Index, 4>());
  return work(count);
}

}  // namespace

/// Returns the conductance that the star had.
template <class Count>
double StarMesh::take_out(std::size_t star, Count count, const Index*& sides) {
  const Index first = stars_[star].first_arm;
  const double ground = weights_[stars_[star].centre];
  std::array<double, most_arms> arms;
  double total = ground;
  for (Index i = 0; i < count; ++i) total += arms[i] = weights_[arm_slots_[first + i]];
  const double resistance = resistances_[star] = 1 / total;
  for (Index i = 0; i < count; ++i) {
    const double share = shares_[first + i] = arms[i] * resistance;
    weights_[tips_[first + i]] += share * ground;
    for (Index j = 0; j < i; ++j) weights_[*sides++] += share * arms[j];
  }
  return total;
}

[[gnu::flatten]] bool StarMesh::eliminate(std::span<const double> conductances,
                                          std::span<const Ground> grounds) {
  std::ranges::fill(weights_, 0);
  for (std::size_t b = 0; b < slots_.size(); ++b) weights_[slots_[b]] += conductances[b];
  for (const Ground& ground : grounds) weights_[ground.vertex] += ground.conductance;
  bool sound = true;
  const Index* sides = side_slots_.data();
  for (std::size_t k = 0; k < stars_.size(); ++k) {
    sound &=
        with_count(stars_[k].arm_count, [&](auto count) { return take_out(k, count, sides); }) > 0;
  }
  for (std::size_t e = 0; e < rest_slots_.size(); ++e)
    rest_conductances_[e] = weights_[rest_slots_[e]];
  for (std::size_t v = 0; v < rest_.size(); ++v) rest_grounds_[v] = weights_[rest_[v]];
  return sound;
}

void StarMesh::pass_on(std::size_t star, double* inflows) const {
  const std::size_t first = stars_[star].first_arm;
  const double inflow = inflows[stars_[star].centre];
  with_count(stars_[star].arm_count, [&](auto count) {
    for (std::size_t i = 0; i < count; ++i)
      inflows[tips_[first + i]] += shares_[first + i] * inflow;
  });
}

/// Turns the inflow at a star's centre into its potential, from those of its tips.
void StarMesh::level(std::size_t star, double* values) const {
  const std::size_t first = stars_[star].first_arm;
  double value = values[stars_[star].centre] * resistances_[star];
  with_count(stars_[star].arm_count, [&](auto count) {
    for (std::size_t i = 0; i < count; ++i) value += shares_[first + i] * values[tips_[first + i]];
  });
  values[stars_[star].centre] = value;
}

void StarMesh::take_rest(std::span<double> values) const {
  for (std::size_t v = 0; v < rest_.size(); ++v) values[rest_[v]] = rest_values_[v];
  for (const Index v : fixed_) values[v] = 0;
}

[[gnu::flatten]] void StarMesh::load(std::span<const double> inflows) {
  std::ranges::copy(inflows, loaded_.begin());
  for (std::size_t k = 0; k < stars_.size(); ++k) pass_on(k, loaded_.data());
}

void StarMesh::focus(std::span<const Index> vertices) {
  if (std::ranges::equal(vertices, focus_)) return;
  focus_.assign(vertices.begin(), vertices.end());
  stars_in_focus_.clear();
  std::vector<std::uint8_t> reached(loaded_.size());
  for (const Index v : vertices) reached[v] = true;
  for (Index k = 0; k < stars_.size(); ++k) {
    if (!reached[stars_[k].centre]) continue;
    stars_in_focus_.push_back(k);
    for (const Index tip : std::span(tips_).subspan(stars_[k].first_arm, stars_[k].arm_count))
      reached[tip] = true;
  }
}

[[gnu::flatten]] std::span<double> StarMesh::gather(std::span<const double> in_focus, bool loaded) {
  for (const Index k : stars_in_focus_) gathered_[stars_[k].centre] = 0;
  for (const Index v : rest_) gathered_[v] = 0;
  for (std::size_t i = 0; i < focus_.size(); ++i) gathered_[focus_[i]] += in_focus[i];
  for (const Index k : stars_in_focus_) pass_on(k, gathered_.data());
  if (loaded) {
    for (const Index k : stars_in_focus_) gathered_[stars_[k].centre] += loaded_[stars_[k].centre];
  }
  for (std::size_t v = 0; v < rest_.size(); ++v) {
    rest_values_[v] = gathered_[rest_[v]] + (loaded ? loaded_[rest_[v]] : 0);
  }
  return rest_values_;
}

[[gnu::flatten]] void StarMesh::scatter_in_focus(std::span<double> potentials) {
  take_rest(gathered_);
  for (std::size_t i = stars_in_focus_.size(); i-- > 0;)
    level(stars_in_focus_[i], gathered_.data());
  for (std::size_t i = 0; i < focus_.size(); ++i) potentials[i] = gathered_[focus_[i]];
}

[[gnu::flatten]] void StarMesh::scatter(std::span<double> potentials) {
  for (const Index k : stars_in_focus_) loaded_[stars_[k].centre] = gathered_[stars_[k].centre];
  take_rest(loaded_);
  for (std::size_t k = stars_.size(); k-- > 0;) level(k, loaded_.data());
  std::copy_n(loaded_.begin(), potentials.size(), potentials.begin());
}

}  // namespace zetaflow
