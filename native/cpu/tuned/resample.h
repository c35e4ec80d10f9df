// `resample_down` of shaders/core/resample.metal. A row's pixels all share their weights.

#pragma once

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
