#include "solver/linear/gmres.hpp"

#include <Eigen/Core>
#include <cmath>

namespace zetaflow {
namespace {

/// A step cut short here is still a good one for Newton, which corrects it.
constexpr Eigen::Index most_steps = 300;

}  // namespace

void Gmres::solve(const Operator& apply, std::span<double> values, double share,
                  double negligible) {
  const Eigen::Index size = std::ssize(values);
  auto x = Eigen::VectorXd::Map(values.data(), size);
  const auto basis = [&](Eigen::Index k) { return Eigen::VectorXd::Map(&basis_[k * size], size); };
  const auto column = [&](Eigen::Index k) { return &triangle_[k * (k + 1) / 2]; };
  residuals_.assign(1, x.norm());
  cosines_.clear();
  sines_.clear();
  double length = residuals_[0];
  const double tolerance = std::max(share * length, negligible);
  Eigen::Index k = 0;
  for (; k < std::min(size, most_steps) && std::abs(residuals_[k]) > tolerance && length > 0; ++k) {
    basis_.resize((k + 1) * size);
    triangle_.resize((k + 1) * (k + 2) / 2);
    x /= length;
    basis(k) = x;
    apply(values);
    x = basis(k) - x;
    double* const h = column(k);
    for (Eigen::Index i = 0; i <= k; ++i) {
      h[i] = basis(i).dot(x);
      x -= h[i] * basis(i);
    }
    length = x.norm();
    for (Eigen::Index i = 0; i < k; ++i) {
      const double upper = cosines_[i] * h[i] + sines_[i] * h[i + 1];
      h[i + 1] = cosines_[i] * h[i + 1] - sines_[i] * h[i];
      h[i] = upper;
    }
    const double pivot = std::hypot(h[k], length);
    if (!(pivot > 0)) break;
    cosines_.push_back(h[k] / pivot);
    sines_.push_back(length / pivot);
    h[k] = pivot;
    residuals_.push_back(-sines_[k] * residuals_[k]);
    residuals_[k] *= cosines_[k];
  }
  x.setZero();
  while (k-- > 0) {
    const double weight = residuals_[k] / column(k)[k];
    for (Eigen::Index i = 0; i < k; ++i) residuals_[i] -= weight * column(k)[i];
    x += weight * basis(k);
  }
}

}  // namespace zetaflow
