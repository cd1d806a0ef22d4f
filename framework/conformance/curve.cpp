#include "framework/conformance/curve.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "framework/conformance/probe.hpp"

namespace zetaflow::conformance {
namespace {

// All relative.
constexpr double jump_tolerance = 1e-6;
constexpr double slope_tolerance = 1e-4;
constexpr double kink_tolerance = 2e-3;
constexpr double rounding = 1e-12;
constexpr double narrowest = 1e-12;

constexpr std::size_t most_intervals = 400'000;

struct Point {
  double flow;
  double loss;
  double slope;
};

class Inspection {
 public:
  explicit Inspection(const Curve& curve) : curve_(curve) {}

  [[nodiscard]] Point sample(double flow) const {
    const Dual loss = curve_.at(flow);
    return {flow, loss.value, loss.slope};
  }

  void inspect(const Point& a, const Point& b) {
    const Point middle = sample(a.flow + (b.flow - a.flow) / 2);
    if (b.flow - a.flow < narrowest * reach(middle)) return judge_step(a, middle, b);
    if (++intervals_ > most_intervals) {
      fail(middle, "jump", fmt::format("{} is too rough to follow", curve_.name));
    }
    check_slope(middle, b.flow - a.flow);
    if (curve_.passive) check_rise(a, middle);
    if (slopes_explain_losses(a, middle, b) && (!curve_.passive || is_smooth(a, middle, b))) return;
    inspect(a, middle);
    inspect(middle, b);
  }

 private:
  [[noreturn]] void fail(const Point& point, const char* rule, std::string message) const {
    curve_.at(point.flow);
    throw Fault{rule, std::move(message)};
  }

  [[nodiscard]] double reach(const Point& p) const {
    return std::max(std::abs(p.flow), curve_.flow_scale);
  }

  /// The slope's part keeps this honest where a pump's loss passes through zero.
  [[nodiscard]] double size(const Point& p) const {
    return std::max(std::abs(p.loss) + std::abs(p.slope * p.flow), curve_.loss_scale);
  }

  /// A true slope lies between the secants to either side, even at a kink.
  [[nodiscard]] bool secants_refute(const Point& p, double step, double& measured) const {
    const Point below = sample(p.flow - step), above = sample(p.flow + step);
    const double left = (p.loss - below.loss) / (p.flow - below.flow);
    const double right = (above.loss - p.loss) / (above.flow - p.flow);
    measured = (left + right) / 2;
    return std::abs(p.slope - measured) >
           std::abs(left - right) + slope_tolerance * std::abs(p.slope) + rounding * size(p) / step;
  }

  void check_slope(const Point& p, double width) const {
    const double step = width * 1e-4;
    if (step < 1e-10 * reach(p)) return;
    // The second, finer step acquits the middle of a bridge that is narrower than the first.
    double measured = 0;
    if (secants_refute(p, step, measured) && secants_refute(p, step / 16, measured)) {
      fail(p, "slope",
           fmt::format("the slope of {} is given as {:.6g} Pa s/m³, but finite differences give "
                       "{:.6g}",
                       curve_.name, p.slope, measured));
    }
  }

  void check_rise(const Point& a, const Point& p) const {
    if (p.slope * reach(p) < -1e-9 * size(p)) {
      fail(p, "rising",
           fmt::format("the loss falls as the flow rises (slope {:.6g} Pa s/m³)", p.slope));
    }
    if (p.slope == 0 && a.slope == 0 && p.loss == a.loss) {
      fail(p, "rising", fmt::format("the loss stays at {:.7g} Pa as the flow rises", p.loss));
    }
  }

  /// Simpson's rule on the slopes, and Hermite's cubic at the middle: one alone has blind spots.
  [[nodiscard]] bool slopes_explain_losses(const Point& a, const Point& m, const Point& b) const {
    const double width = b.flow - a.flow;
    const double rise = width / 6 * (a.slope + 4 * m.slope + b.slope);
    const double middle = (a.loss + b.loss) / 2 + width / 8 * (a.slope - b.slope);
    return std::max(std::abs(b.loss - a.loss - rise), std::abs(m.loss - middle)) <=
           jump_tolerance * std::max(size(a), size(b));
  }

  [[nodiscard]] bool is_smooth(const Point& a, const Point& m, const Point& b) const {
    // The secant from the origin stands in where a bridge has next to no slope.
    const double steepness =
        std::max({std::abs(a.slope), std::abs(b.slope), 1e-3 * std::abs(m.loss) / reach(m)});
    return std::abs(m.slope - (a.slope + b.slope) / 2) <= kink_tolerance * steepness;
  }

  void judge_step(const Point& a, const Point& m, const Point& b) const {
    if (!slopes_explain_losses(a, m, b)) {
      fail(m, "jump",
           fmt::format("{} jumps from {:.7g} to {:.7g} Pa", curve_.name, a.loss, b.loss));
    }
    if (!curve_.passive || is_smooth(a, m, b)) return;
    // At the foot of a steep bridge the slope changes fast too, but in step with the width.
    const double wider = 8 * (b.flow - a.flow);
    const double change = sample(m.flow + wider).slope - sample(m.flow - wider).slope;
    if (std::abs(b.slope - a.slope) > std::abs(change) / 2) {
      fail(m, "kink",
           fmt::format("the slope jumps from {:.6g} to {:.6g} Pa s/m³", a.slope, b.slope));
    }
  }

  const Curve& curve_;
  std::size_t intervals_ = 0;
};

/// A gap that no longer shrinks so near to zero is there to stay.
bool stays_apart(double limit, double near, double nearer, double tolerance) {
  const double gap = std::abs(nearer - limit);
  return gap > tolerance * std::max(std::abs(limit), std::abs(nearer)) &&
         gap > 0.99 * std::abs(near - limit);
}

}  // namespace

void check_curve(const Curve& curve, std::span<const double> flows) {
  if (flows.empty()) return;
  Inspection inspection(curve);
  Point last = inspection.sample(flows.front());
  for (const double flow : flows.subspan(1)) {
    const Point next = inspection.sample(flow);
    inspection.inspect(last, next);
    last = next;
  }
}

void check_approach_to_zero(const Curve& curve, double flow) {
  const Dual rest = curve.at(0), near = curve.at(flow * 1e-14), nearer = curve.at(flow * 1e-20);
  if (stays_apart(rest.value, near.value, nearer.value, jump_tolerance)) {
    throw Fault{"jump", fmt::format("{} jumps from {:.7g} Pa at zero flow to {:.7g} Pa", curve.name,
                                    rest.value, nearer.value)};
  }
  if (curve.passive && stays_apart(rest.slope, near.slope, nearer.slope, kink_tolerance)) {
    throw Fault{"kink", fmt::format("the slope jumps from {:.6g} Pa s/m³ at zero flow to {:.6g}",
                                    rest.slope, nearer.slope)};
  }
}

}  // namespace zetaflow::conformance
