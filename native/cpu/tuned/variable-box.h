// `sum_down` of shaders/core/variable-box.metal, with many columns side by side.

#pragma once

static void tuned_sum_down(Call& call) {
  const Buffer& image = *call.args[0].buffer;
  const Buffer& target = *call.target;
  const int count = whole_lanes(call.count);
  for (int channel = 0; channel < target.channels; ++channel) {
    const int from = min(channel, image.channels - 1);
    float high[kSpan] = {};
    float low[kSpan] = {};
    float scratch[2][kSpan];
    for (int y = target.y; y + 1 < target.y + target.height; y += 2) {
      const float* nextHigh = load(image, from, call.x, y, count, scratch[0]);
      const float* nextLow = load(image, from, call.x, y + 1, count, scratch[1]);
      float* outHigh = const_cast<float*>(run_of(target, channel, y)) + (call.x - target.x);
      float* outLow = const_cast<float*>(run_of(target, channel, y + 1)) + (call.x - target.x);
      FOR_EACH_LANE(i, count) {
        Wide<float> sum = wide_sum<float>({high[i], low[i]}, {nextHigh[i], nextLow[i]});
        outHigh[i] = high[i] = sum.high;
        outLow[i] = low[i] = sum.low;
      }
    }
  }
}
