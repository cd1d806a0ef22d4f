// The Darcy friction factor of many pipes at once.
#pragma once

#include <algorithm>
#include <numbers>

#include "common/vector_math.hpp"

namespace zetaflow::plugin {

inline constexpr double laminar_limit = 2000;
inline constexpr double turbulent_limit = 4000;

struct FrictionColumns {
  std::size_t count;  ///< A multiple of pack_size.
  Column reynolds;
  Column relative_roughness;
  Column factor;
  Column trend;  ///< d ln f / d ln Re.
};

/// 1/√f = −2 log10(ε/3.7D + 2.51/(Re √f)), at Re 4000 or more, to rounding error and without a
/// loop. With F = ln 10/(2√f) it reads y + ln y = z for y = F + a, where a and z are known. The
/// series of y in large z is right to 0.003, and one correction of the fourth order finishes it.
inline void colebrook(FrictionColumns& pipes) {
  constexpr double half_ln10 = std::numbers::ln10 / 2;
  const std::size_t count = pipes.count;
  Column a, b, f, logarithm;
  for (std::size_t i = 0; i < count; ++i) {
    b[i] = std::max(pipes.reynolds[i], turbulent_limit) * (half_ln10 / 2.51);
    a[i] = b[i] * pipes.relative_roughness[i] * (1 / 3.7);
  }
  log_each(b, count);
  for (std::size_t i = 0; i < count; ++i) logarithm[i] = a[i] + b[i];
  log_each(logarithm, count);
  for (std::size_t i = 0; i < count; ++i) {
    const double l = logarithm[i];
    const double over_z = 1 / (a[i] + b[i]);
    f[i] = b[i] - l + l * over_z * (1 + 0.5 * (l - 2) * over_z);
    logarithm[i] = a[i] + f[i];
  }
  log_each(logarithm, count);
  for (std::size_t i = 0; i < count; ++i) {
    const double y = a[i] + f[i];
    const double p = 1 / (y + 1);
    const double w = (b[i] - f[i] - logarithm[i]) * p;
    const double step = y * w * (1 + p * w * (0.5 + w * (0.5 * p - 1.0 / 3)));
    const double root = half_ln10 / (f[i] + step);
    pipes.factor[i] = root * root;
    pipes.trend[i] = -2 * p * (1 - p * step * (1 - p * step));
  }
}

/// f = 0.25 / log10(ε/3.7D + 5.74/Re^0.9)², at Re 4000 or more.
inline void swamee_jain(FrictionColumns& pipes) {
  constexpr double scale = std::numbers::ln10 * std::numbers::ln10 / 4;
  const std::size_t count = pipes.count;
  Column smooth, sum, logarithm;
  for (std::size_t i = 0; i < count; ++i) smooth[i] = std::max(pipes.reynolds[i], turbulent_limit);
  log_each(smooth, count);
  for (std::size_t i = 0; i < count; ++i) smooth[i] *= -0.9;
  exp_each(smooth, count);
  for (std::size_t i = 0; i < count; ++i) {
    logarithm[i] = sum[i] = pipes.relative_roughness[i] * (1 / 3.7) + 5.74 * smooth[i];
  }
  log_each(logarithm, count);
  for (std::size_t i = 0; i < count; ++i) {
    const double over_both = 1 / (logarithm[i] * sum[i]);
    const double over_logarithm = over_both * sum[i];
    pipes.factor[i] = scale * over_logarithm * over_logarithm;
    pipes.trend[i] = 1.8 * 5.74 * smooth[i] * over_both;
  }
}

/// Turns turbulent values into f·Re and (1/Re) d(f·Re²)/dRe for every regime; both are finite at
/// rest. The bridge is the cubic in Re that meets 64/Re and the turbulent law in value and slope.
inline void join_regimes(FrictionColumns& pipes) {
  constexpr double f0 = 64 / laminar_limit;
  constexpr double width = turbulent_limit - laminar_limit;
  constexpr double m0 = -f0 * width / laminar_limit;
  for (std::size_t i = 0; i < pipes.count; ++i) {
    const double re = pipes.reynolds[i];
    const double f1 = pipes.factor[i];
    const double m1 = f1 * pipes.trend[i] * (width / turbulent_limit);
    const double t = (re - laminar_limit) * (1 / width);
    const double c2 = 3 * (f1 - f0) - 2 * m0 - m1;
    const double c3 = 2 * (f0 - f1) + m0 + m1;
    const double bridge = f0 + t * (m0 + t * (c2 + t * c3));
    const double bridge_rise = 2 * bridge + re * (1 / width) * (m0 + t * (2 * c2 + 3 * t * c3));
    const double turbulent_rise = f1 * (2 + pipes.trend[i]);
    const double value = re * (re < turbulent_limit ? bridge : f1);
    const double rise = re * (re < turbulent_limit ? bridge_rise : turbulent_rise);
    pipes.factor[i] = re <= laminar_limit ? 64 : value;
    pipes.trend[i] = re <= laminar_limit ? 64 : rise;
  }
}

}  // namespace zetaflow::plugin
