// shaders/core/variable-gaussian.metal. Masks are mostly smooth, so a span seldom needs more than
// two or three of these steps, and the rest hand their input on untouched.

#pragma once

#include "pyramid.h"

// Hands on `values`, or `out` with a copy of those that lie outside a stretch to be changed.
inline const float* kept(const float* values, Stretch changed, float* out, int count) {
  if (changed.count == 0) return values;
  const int end = changed.first + changed.count;
  FOR_EACH_LANE(i, changed.first) out[i] = values[i];
  FOR_EACH_LANE(i, count - end) out[end + i] = values[end + i];
  return out;
}

// One row's nine taps.
inline float weigh_row(const float* center, float4 weights) {
  return center[0] + weights.x * (center[-1] + center[1]) + weights.y * (center[-2] + center[2]) +
         weights.z * (center[-3] + center[3]) + weights.w * (center[-4] + center[4]);
}

static void tuned_variable_gaussian_near(Call& call) {
  const Buffer image = *call.args[0].buffer;
  const float* amount = call.args[1].planes->channel[0];
  const auto params = uniforms_of<VariableGaussianNearParams>(call);
  // Pixels that a rung will replace are zeroed only by the whole span.
  int needed = 0;
  FOR_EACH_LANE(i, call.count) needed |= !beyond_near(amount[i], params);
  if (!needed) {
    static constexpr float kZeros[kSpan] = {};
    call.result = Planes{{kZeros, kZeros, kZeros, kZeros}};
    return;
  }
  const Stretch stretch = stretch_where(call.count, [&](int i) INLINED {
    return (amount[i] > 0.0f) & !beyond_near(amount[i], params);
  });
  const int first = stretch.first, count = stretch.count;

  float falloff[kSpan];
  FOR_EACH_LANE(i, count) {
    const float own = amount[first + i];
    falloff[i] = beyond_near(own, params) ? 0.0f : falloff_of(own, params);
  }

  int index = 0;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    constexpr int kWidth = kSpan + kLanes;
    float scratch[2][kWidth];
    const float* sharp = shifted_run(image, channel, int2(call.x, call.y), call.count, out);
    call.result.channel[index++] = kept(sharp, stretch, out, call.count);
    if (count == 0) return;

    // The filter is symmetric, so the rows above and below are added before they are weighed.
    float folded[NEAR_RADIUS + 1][kWidth];
    for (int row = 0; row <= NEAR_RADIUS; ++row) {
      const int left = call.x + first - NEAR_RADIUS, width = count + kLanes;
      const float* above = shifted_run(image, channel, int2(left, call.y - row), width, scratch[0]);
      const float* below = shifted_run(image, channel, int2(left, call.y + row), width, scratch[1]);
      FOR_EACH_LANE(i, width) folded[row][i] = above[i] + (row == 0 ? 0.0f : below[i]);
    }
    FOR_EACH_LANE(i, count) {
      float4 weights = near_weights(falloff[i]);
      int at = i + NEAR_RADIUS;
      float4 rows = float4(weigh_row(folded[1] + at, weights), weigh_row(folded[2] + at, weights),
                           weigh_row(folded[3] + at, weights), weigh_row(folded[4] + at, weights));
      out[first + i] =
          (weigh_row(folded[0] + at, weights) + dot(rows, weights)) / near_total(weights);
    }
  });
}

static void tuned_variable_gaussian_rung(Call& call) {
  const Planes sharper = *call.args[0].planes;
  const float* amount = call.args[1].planes->channel[0];
  const Buffer image = *call.args[2].buffer;
  const auto params = uniforms_of<VariableGaussianRungParams>(call);
  const Stretch stretch = stretch_where(call.count, [&](int i) INLINED {
    return (amount[i] > params.from) & (amount[i] < params.until);
  });
  const int first = stretch.first, count = stretch.count;
  if (count == 0) {
    call.result = sharper;
    return;
  }

  float share[kSpan];
  FOR_EACH_LANE(i, count) share[i] = rung_share(amount[first + i], params);
  Enlarger enlarger(int2(call.x + first, call.y), count, params.octave);
  int index = 0;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* before = sharper.channel[index++];
    const float* blurred = enlarger.enlarge(image, channel);
    kept(before, stretch, out, call.count);
    FOR_EACH_LANE(i, count) {
      out[first + i] = before[first + i] * (1.0f - share[i]) + blurred[i] * share[i];
    }
  });
}
