// shaders/core/resample.metal. Across, the channels share their weights; down, a whole row does.

#pragma once

#include "quads.h"

inline Floats cubic_weights(Floats t) {
  const Floats near = (1.5f * t - 2.5f) * t * t + 1.0f;
  const Floats far = ((2.5f - 0.5f * t) * t - 4.0f) * t + 2.0f;
  return t < 1.0f ? near : t < 2.0f ? far : Floats{};
}

// One channel of a vector of results, as its taps are added.
struct Resampled {
  Floats sum = {}, least = Floats{} + FLT_MAX, most = Floats{} - FLT_MAX;

  INLINED inline void add(Floats values, Floats distance, Floats weight) {
    sum += weight * values;
    least = distance < 1.0f ? lesser(least, values) : least;
    most = distance < 1.0f ? greater(most, values) : most;
  }
};

static void tuned_resample_across(Call& call) {
  const Buffer image = *call.args[0].buffer;
  const auto params = uniforms_of<ResampleAcrossParams>(call);
  const int count = call.count, x = call.x, channels = min(image.channels, call.channels);
  const float narrowing = taps_of(x, params.from, params.to).narrowing;
  int starts[kSpan], longest = 0;
  float centers[kSpan];
  FOR_EACH_LANE(i, count) {
    const Taps taps = taps_of(x + i, params.from, params.to);
    starts[i] = taps.first - image.x;
    centers[i] = taps.center;
    longest = max(longest, taps.last - taps.first + 1);
  }
  const int length = (longest + 3) & -4;
  const float* row = run_of(image, 0, call.y);
  const Outputs out(call);
  for (int i = 0; i < count; i += kVector) {
    if (starts[i] < 0 || starts[i + kVector - 1] + length > image.width) {
      for (int lane = i; lane < i + kVector; ++lane)
        out.set(lane, resample_across(int2(x + lane, call.y), image_of(image), params));
      continue;
    }
    Resampled results[4];
    Floats total = {};
    for (int tap = 0; tap < length; tap += 4) {
      Floats distances[4], weights[4];
      for (int k = 0; k < 4; ++k) {
        const Floats offset =
            floats_of(lanes_at(starts + i) + (image.x + tap + k)) - lanes_at(centers + i);
        distances[k] = greater(offset, -offset) * narrowing;
        total += weights[k] = cubic_weights(distances[k]);
      }
#pragma GCC unroll 1
      for (int c = 0; c < channels; ++c) {
        const auto quads = [&](int lane) INLINED {
          return quads_at(row + c * image.stride + tap, starts + i + lane);
        };
        const Four taps = Four{quads(0), quads(1), quads(2), quads(3)}.transposed();
        const Floats values[] = {taps.a, taps.b, taps.c, taps.d};
        for (int k = 0; k < 4; ++k) results[c].add(values[k], distances[k], weights[k]);
      }
    }
    for (int c = 0; c < channels; ++c) {
      const auto [sum, least, most] = results[c];
      lanes_at(out.channel[c] + i) = lesser(greater(sum / total, least), most);
    }
  }
  widen_result(call, image);
}

static void tuned_resample_down(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const auto params = uniforms_of<ResampleDownParams>(call);
  const Taps taps = taps_of(call.y, params.from, params.to);
  const int count = call.count;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[kSpan];
    float least[kSpan];
    float most[kSpan];
    float total = 0.0f;
    FOR_EACH_LANE(i, count) {
      out[i] = 0.0f;
      least[i] = FLT_MAX;
      most[i] = -FLT_MAX;
    }
    for (int y = taps.first; y <= taps.last; ++y) {
      const float t = distance_to(taps, y);
      const float weight = cubic_weight(t);
      const float* run = load(image, channel, call.x, y, count, scratch);
      total += weight;
      FOR_EACH_LANE(i, count) out[i] += weight * run[i];
      if (t >= 1.0f) continue;
      FOR_EACH_LANE(i, count) {
        least[i] = min(least[i], run[i]);
        most[i] = max(most[i], run[i]);
      }
    }
    FOR_EACH_LANE(i, count) out[i] = clamp(out[i] / total, least[i], most[i]);
  });
}
