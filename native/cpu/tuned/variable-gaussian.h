// shaders/core/variable-gaussian.metal. Masks are mostly smooth, so a span seldom needs more than
// two or three of these steps, and the rest hand their input on untouched.

#pragma once

#include "pyramid.h"

inline bool any_above_zero(const float* values, int count) {
  int found = 0;
  FOR_EACH_LANE(i, count) found |= values[i] > 0.0f;
  return found != 0;
}

// One row's nine taps.
inline float weigh_row(const float* center, float4 weights) {
  return center[0] + weights.x * (center[-1] + center[1]) + weights.y * (center[-2] + center[2]) +
         weights.z * (center[-3] + center[3]) + weights.w * (center[-4] + center[4]);
}

static void tuned_variable_gaussian_near(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const float* amount = call.args[1].planes->channel[0];
  const auto params = uniforms_of<VariableGaussianNearParams>(call);
  const int count = call.count;

  float falloff[kSpan];
  FOR_EACH_LANE(i, count) {
    falloff[i] = beyond_near(amount[i], params) ? 0.0f : falloff_of(amount[i], params);
  }
  if (!any_above_zero(falloff, count)) {
    int index = 0;
    return for_each_channel(call, image, [&](int channel, float* out) INLINED {
      call.result.channel[index++] = load(image, channel, call.x, call.y, count, out);
    });
  }

  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    constexpr int kWidth = kSpan + kLanes;
    float scratch[2][kWidth];
    // The filter is symmetric, so the rows above and below are added before they are weighed.
    float folded[NEAR_RADIUS + 1][kWidth];
    for (int row = 0; row <= NEAR_RADIUS; ++row) {
      int left = call.x - NEAR_RADIUS;
      const float* above = load(image, channel, left, call.y - row, count + kLanes, scratch[0]);
      const float* below = load(image, channel, left, call.y + row, count + kLanes, scratch[1]);
      FOR_EACH_LANE(i, count + kLanes) folded[row][i] = above[i] + (row == 0 ? 0.0f : below[i]);
    }
    FOR_EACH_LANE(i, count) {
      float4 weights = near_weights(falloff[i]);
      int at = i + NEAR_RADIUS;
      float4 rows = float4(weigh_row(folded[1] + at, weights), weigh_row(folded[2] + at, weights),
                           weigh_row(folded[3] + at, weights), weigh_row(folded[4] + at, weights));
      out[i] = (weigh_row(folded[0] + at, weights) + dot(rows, weights)) / near_total(weights);
    }
  });
}

static void tuned_variable_gaussian_rung(Call& call) {
  const Planes sharper = *call.args[0].planes;
  const float* amount = call.args[1].planes->channel[0];
  const Buffer& image = *call.args[2].buffer;
  const auto params = uniforms_of<VariableGaussianRungParams>(call);
  const int count = call.count;

  int needed = 0;
  FOR_EACH_LANE(i, count) needed |= (amount[i] > params.from) & (amount[i] < params.until);
  if (!needed) {
    call.result = sharper;
    return;
  }

  float share[kSpan];
  FOR_EACH_LANE(i, count) share[i] = rung_share(amount[i], params);
  Enlarger enlarger(call, params.octave);
  int index = 0;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    const float* before = sharper.channel[index++];
    const float* blurred = enlarger.enlarge(image, channel);
    FOR_EACH_LANE(i, count) out[i] = before[i] * (1.0f - share[i]) + blurred[i] * share[i];
  });
}
