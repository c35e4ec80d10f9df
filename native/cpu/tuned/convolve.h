// shaders/core/convolve.metal, a channel at a time.

#pragma once

#include "lanes.h"

// The largest radius that the kernels' declaration allows.
constexpr int kMaxRadius = 32;

// `Vectors` of the result from lane `at`. `run(tap)` is the run at that signed offset, and the
// next row's is `ahead` floats on.
template <int Vectors, typename Run>
INLINED inline void sum_block(Run run, const float* weights, int radius, float* out, int at,
                              int ahead) {
  Floats sums[Vectors];
  for (int k = 0; k < Vectors; ++k) sums[k] = weights[0] * lanes_at(run(0) + at + k * kVector);
  for (int tap = 1; tap <= radius; ++tap) {
    const float *before = run(-tap) + at, *after = run(tap) + at;
    for (int k = 0; k < Vectors; ++k) {
      sums[k] += weights[tap] * (lanes_at(before + k * kVector) + lanes_at(after + k * kVector));
    }
  }
  for (int k = 0; k < Vectors; ++k) lanes_at(out + at + k * kVector) = sums[k];
  for (int i = at; i < at + Vectors * kVector; i += kLanes) {
    fetch_ahead(run(radius) + i, ahead);
    fetch_ahead(out + i, kSpan);
  }
}

template <typename Run>
INLINED inline void sum_taps(Run run, Table weights, int radius, float* out, int count, int ahead) {
  constexpr int kVectors = 8;
  radius = min(radius, weights.length - 1);
  int at = 0;
  for (; at + kVectors * kVector <= count; at += kVectors * kVector) {
    sum_block<kVectors>(run, weights.data, radius, out, at, ahead);
  }
  for (; at < count; at += kLanes)
    sum_block<kLanes / kVector>(run, weights.data, radius, out, at, ahead);
}

static void tuned_convolve_across(Call& call) {
  const Buffer image = *call.args[0].buffer;
  const Table weights = table_of(*call.args[1].buffer);
  const int radius = uniforms_of<ConvolveAcrossParams>(call).radius, count = call.count;
  const int2 first = int2(call.x - radius, call.y);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[kSpan + 2 * kMaxRadius];
    const float* center = shifted_run(image, channel, first, count + 2 * radius, scratch) + radius;
    sum_taps([=](int tap) INLINED { return center + tap; }, weights, radius, out, count,
             row_step(image));
  });
}

static void tuned_convolve_down(Call& call) {
  const Buffer image = *call.args[0].buffer;
  const Table weights = table_of(*call.args[1].buffer);
  const int radius = uniforms_of<ConvolveDownParams>(call).radius, count = call.count;
  const int2 first = int2(call.x, call.y - radius);
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[2 * kMaxRadius + 1][kSpan];
    const float* runs[2 * kMaxRadius + 1];
    for (int tap = 0; tap <= 2 * radius; ++tap) {
      runs[tap] = shifted_run(image, channel, first + int2(0, tap), count, scratch[tap]);
    }
    sum_taps([&](int tap) INLINED { return runs[radius + tap]; }, weights, radius, out, count,
             row_step(image));
  });
}
