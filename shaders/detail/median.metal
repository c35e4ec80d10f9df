#include "lib/color.metal"

// The change fades in just below the threshold, so that rounding never decides it.
inline float4 median_replace(float4 color, float4 middle, constant MedianReplaceParams& p) {
  float3 apart = abs(srgb_encode(rgb_of(color)) - srgb_encode(rgb_of(middle)));
  float away = max(largest_of(apart), abs(color.a - middle.a));
  float share = p.share * saturate(1.0f + (away - p.threshold) / (0.2f * p.threshold + 1.0e-9f));
  return color * (1.0f - share) + middle * share;
}
