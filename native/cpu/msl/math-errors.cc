// Prints the largest error of each approximate function against libm's doubles, for math.test.ts.

#include <cmath>
#include <cstdio>

// clang-format off
namespace msl {
#include "metal-subset.h"
#include "lib/roots.metal"
}  // namespace msl
// clang-format on

namespace {

enum Error { kAbsolute, kRelative, kRelativeAboveOne };

// Over a million arguments `spread(t)`, for t from `from` to `to`.
void Report(const char* name, Error kind, double from, double to, auto spread, auto approximate,
            auto exact) {
  double largest = 0;
  for (int step = 0; step <= 1000000; ++step) {
    const float x = spread(from + (to - from) * step * 1e-6);
    const double expected = exact(double{x});
    const double scale =
        kind == kAbsolute ? 1 : std::fmax(std::fabs(expected), kind == kRelative ? 0 : 1);
    const double error = std::fabs(approximate(x) - expected) / scale;
    if (!(error <= largest)) largest = error;
  }
  std::printf("%s %g\n", name, largest);
}

#define OF(expression) [](auto x) { return expression; }

}  // namespace

int main() {
  const auto evenly = OF(x);
  const auto by_octave = OF(std::exp2(x));
  Report("floor", kAbsolute, -2e7, 2e7, OF(x * x * x / 4e14), OF(msl::floor(x)), OF(std::floor(x)));
  Report("log2", kRelativeAboveOne, -120, 120, by_octave, OF(msl::log2(x)), OF(std::log2(x)));
  Report("exp2", kRelative, -125, 127, evenly, OF(msl::exp2(x)), OF(std::exp2(x)));
  Report("pow", kRelative, -10, 10, by_octave, OF(msl::pow(x, 2.2f)),
         OF(std::pow(x, double{2.2f})));
  Report("sinpi", kAbsolute, -50, 50, evenly, OF(msl::sinpi(x)), OF(std::sin(M_PI * x)));
  Report("cospi", kAbsolute, -50, 50, evenly, OF(msl::cospi(x)), OF(std::cos(M_PI * x)));
  Report("atan2", kAbsolute, -3.14, 3.14, evenly, OF(msl::atan2(std::sin(x), std::cos(x))), OF(x));
  Report("power_1_3", kRelative, -100, 100, by_octave, OF(msl::power_1_3(x)), OF(std::cbrt(x)));
  Report("power_12_5", kRelative, -40, 40, by_octave, OF(msl::power_12_5(x)), OF(std::pow(x, 2.4)));
  Report("power_5_12", kRelative, -100, 100, by_octave, OF(msl::power_5_12(x)),
         OF(std::pow(x, 5.0 / 12)));
}
