// shaders/core/convolve.metal, a channel at a time.

#pragma once

// The largest radius that the kernels' declaration allows.
constexpr int kMaxRadius = 32;

// `runs[tap]` is the run at that signed offset. Four taps a sweep keep the sum in registers longer.
inline void sum_taps(const float* const* runs, Table weights, int radius, float* out, int count) {
  const float* center = runs[0];
  const float middle = entry_at(weights, 0);
  FOR_EACH_LANE(i, count) out[i] = middle * center[i];
  for (int tap = 1; tap <= radius; tap += 4) {
    const float* before[4];
    const float* after[4];
    float weight[4];
    for (int k = 0; k < 4; ++k) {
      int held = min(tap + k, radius);
      before[k] = runs[-held];
      after[k] = runs[held];
      weight[k] = tap + k <= radius ? entry_at(weights, held) : 0.0f;
    }
    FOR_EACH_LANE(i, count) {
      float sum = out[i];
      for (int k = 0; k < 4; ++k) sum += weight[k] * (before[k][i] + after[k][i]);
      out[i] = sum;
    }
  }
}

static void tuned_convolve_across(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const Table weights = table_of(*call.args[1].buffer);
  const int radius = uniforms_of<ConvolveAcrossParams>(call).radius;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[kSpan + 2 * kMaxRadius];
    const float* run =
        load(image, channel, call.x - radius, call.y, call.count + 2 * radius, scratch);
    const float* runs[2 * kMaxRadius + 1];
    for (int tap = 0; tap <= 2 * radius; ++tap) runs[tap] = run + tap;
    sum_taps(runs + radius, weights, radius, out, call.count);
  });
}

static void tuned_convolve_down(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const Table weights = table_of(*call.args[1].buffer);
  const int radius = uniforms_of<ConvolveDownParams>(call).radius;
  for_each_channel(call, image, [&](int channel, float* out) INLINED {
    float scratch[2 * kMaxRadius + 1][kSpan];
    const float* runs[2 * kMaxRadius + 1];
    for (int tap = 0; tap <= 2 * radius; ++tap) {
      runs[tap] = load(image, channel, call.x, call.y + tap - radius, call.count, scratch[tap]);
    }
    sum_taps(runs + radius, weights, radius, out, call.count);
  });
}
