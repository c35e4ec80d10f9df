#pragma once

// How much of the way from 0 to `x` is stripe, where the first `width` of every `period` is.
inline float stripe_sum(float x, float width, float period) {
  float whole = floor(x / period);
  return whole * width + clamp(x - whole * period, 0.0f, width);
}

// The share of a window `spread` wide, centred on `x`, that the stripes cover.
inline float stripe_cover(float x, float width, float period, float spread) {
  float near = x - floor(x / period) * period;
  float from = stripe_sum(near - 0.5f * spread, width, period);
  return saturate((stripe_sum(near + 0.5f * spread, width, period) - from) / spread);
}
