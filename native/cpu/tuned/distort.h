// `distort_sample` of shaders/geometry/distort.metal. Neighbouring results may come from anywhere,
// so the vectors lie along the rows of the input that one result reads.

#pragma once

#include "cubic.h"

// A span's ellipses, a field to a run.
struct Ellipses {
  float x[kSpan], y[kSpan], across[kSpan], down[kSpan], xx[kSpan], xy[kSpan], yy[kSpan];
  float squeeze[kSpan];
  int left[kSpan], top[kSpan], width[kSpan], height[kSpan];

  inline Ellipse operator[](int i) const {
    return {float2(x[i], y[i]), float2(across[i], down[i]), xx[i], xy[i], yy[i], squeeze[i]};
  }
};

static void find_ellipses(const Call& call, Ellipses& found) {
  const Buffer& map = *call.args[1].buffer;
  const auto params = uniforms_of<DistortSampleParams>(call);
  const float2 pixelSize = point_of(params.pixelSize);
  const int count = call.count;
  float scratch[3][2][kSpan + 2];
  const float* rows[3][2];
  for (int row = 0; row < 3; ++row) {
    for (int axis = 0; axis < 2; ++axis) {
      rows[row][axis] = load(map, min(axis, map.channels - 1), call.x - 1, call.y + row - 1,
                             count + 2, scratch[row][axis]);
    }
  }
  FOR_EACH_LANE(i, count) {
    const auto at = [&](int column, int row) INLINED {
      return float2(rows[row][0][i + column], rows[row][1][i + column]);
    };
    const Ellipse one = ellipse_of(at(1, 1), at(0, 1), at(2, 1), at(1, 0), at(1, 2), pixelSize);
    found.x[i] = one.center.x;
    found.y[i] = one.center.y;
    found.across[i] = one.reach.x;
    found.down[i] = one.reach.y;
    found.xx[i] = one.xx;
    found.xy[i] = one.xy;
    found.yy[i] = one.yy;
    found.squeeze[i] = one.squeeze;
    found.left[i] = ellipse_first(one).x;
    found.top[i] = ellipse_first(one).y;
    found.width[i] = ellipse_size(one).x;
    found.height[i] = ellipse_size(one).y;
  }
}

// The totals of four vectors.
INLINED inline float4 totals_of(Four sums) {
  const auto [a, b, c, d] = sums.transposed();
  const Floats quads = (a + b) + (c + d);
  float4 totals(quads[0], quads[1], quads[2], quads[3]);
  for (int i = 4; i < kVector; i += 4)
    totals += float4(quads[i], quads[i + 1], quads[i + 2], quads[i + 3]);
  return totals;
}

// `pixels(channel, at)` is a vector of the input's, from that one to the right.
template <int Channels, typename Pixels>
INLINED inline float4 mean_over(const Ellipses& ellipses, int i, Pixels pixels) {
#define X(quad) quad, quad + 1, quad + 2, quad + 3
  constexpr Floats kSteps = {EACH_QUAD(X)};
#undef X
  const Ellipse ellipse = ellipses[i];
  const int left = ellipses.left[i], top = ellipses.top[i];
  Floats sums[4] = {}, total = {};
  for (int column = left; column < left + ellipses.width[i]; column += kVector) {
    const Floats x = kSteps + (float(column) - ellipse.center.x);
    const Floats level = 1.0f - ellipse.xx * x * x, slope = ellipse.xy * x;
    Floats y = Floats{} + (float(top) - ellipse.center.y);
    for (int row = top; row < top + ellipses.height[i]; ++row, y += 1.0f) {
      const Floats rest = greater(level - (slope + ellipse.yy * y) * y, Floats{});
      for (int c = 0; c < Channels; ++c) sums[c] += rest * rest * pixels(c, int2(column, row));
      total += rest * rest;
    }
  }
  const float4 totals = totals_of({sums[0], sums[1], sums[2], total});
  const float alpha = Channels == 4 ? totals_of({sums[3], sums[3], sums[3], sums[3]}).x : totals.w;
  return float4(totals.x, totals.y, totals.z, alpha) * (1.0f / max(totals.w, 1.0e-6f));
}

template <int Channels>
static void average_squeezed(Call& call, const Buffer image, const Ellipses& ellipses) {
  const float* planes = static_cast<const float*>(image.data);
  const auto inside = [&](int channel, int2 at) INLINED {
    return lanes_at(planes + ((at.y - image.y) * Channels + channel) * image.stride + at.x -
                    image.x);
  };
  const auto anywhere = [&](int channel, int2 at) INLINED {
    float scratch[kVector];
    return lanes_at(shifted_run(image, channel, at, kVector, scratch));
  };
  const Outputs out(call);
  const int channels = min(call.channels, Channels);
  for (int i = 0; i < call.count; ++i) {
    if (!(ellipses.squeeze[i] > 0.0f)) continue;
    const int left = ellipses.left[i] - image.x, top = ellipses.top[i] - image.y;
    const bool isInside = left >= 0 && left <= image.width - ellipses.width[i] - kVector &&
                          top >= 0 && top <= image.height - ellipses.height[i];
    const float4 mean = isInside ? mean_over<Channels>(ellipses, i, inside)
                                 : mean_over<Channels>(ellipses, i, anywhere);
    for (int c = 0; c < Channels && c < channels; ++c)
      out.channel[c][i] = mix(out.channel[c][i], mean[c], ellipses.squeeze[i]);
  }
}

void run_distort_sample(Call& call);

static void tuned_distort_sample(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  if (image.channels < 3) return run_distort_sample(call);
  Ellipses ellipses;
  find_ellipses(call, ellipses);
  sample_cubic(call, image, [&](int i) INLINED { return ellipses[i].center; });
  (image.channels == 3 ? average_squeezed<3> : average_squeezed<4>)(call, image, ellipses);
}
