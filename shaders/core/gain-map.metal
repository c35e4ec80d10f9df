#include "lib/color.metal"
#include "lib/triple.metal"

// ISO 21496-1. `direction` is 1 from the standard picture to the HDR one, and -1 back.
inline float3 gain_map_apply(float3 color, float3 stops, constant GainMapApplyParams& p) {
  return (color + triple_of(p.fromOffset)) * exp2(stops * p.direction) - triple_of(p.toOffset);
}

// Near black a ratio is mostly noise, so under about `dim` it tends to 1.
inline float brightness_ratio(float3 color, float3 other, float dim) {
  return (max(luma(color), 0.0f) + dim) / (max(luma(other), 0.0f) + dim);
}

// Never quite 0, so that it can be divided by.
inline float colorfulness(float3 color) {
  float largest = largest_of(color);
  return (largest - smallest_of(color)) / (abs(largest) + 1.0e-5f) + 1.0e-3f;
}

// High enough that a filter which lifts the blacks does not bring up that noise.
constant float KEPT_GAIN_FLOOR = 1.0f / 128.0f;

// `after` is what a filter made of `before`, whose HDR form is `hdr`. It is brightened as `before`
// was. Where the two forms differ in colour too, that difference fades as the filter took colour
// or light away, so a pixel that it left alone stays as it was, and black and white gains no tint.
inline float3 gain_keep(float3 after, float3 before, float3 hdr) {
  float gain = brightness_ratio(hdr, before, KEPT_GAIN_FLOOR);
  float kept = min(colorfulness(after) / colorfulness(before), 1.0f) *
               min(brightness_ratio(after, before, KEPT_GAIN_FLOOR), 1.0f);
  return after * gain + (hdr - before * gain) * kept;
}

// A channel that is much darker than this has no gain of its own worth keeping, and takes the pixel's.
constant float DIM_CHANNEL = 1.0f / 512.0f;

// The stops from the standard picture, as a file will clip it, to the HDR one, as a share of a range.
inline float3 gain_between(float3 standard, float3 hdr, constant GainBetweenParams& p) {
  float3 base = saturate(standard);
  float3 full = max(hdr, 0.0f);
  float3 gain = (full + DIM_CHANNEL * brightness_ratio(full, base, DIM_CHANNEL)) / (base + DIM_CHANNEL);
  return saturate((log2(gain) - p.least) / (p.most - p.least));
}
