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

constant float MID_GREY = 0.18f;

// The standard RAW curve's slope at mid-grey, in stops for each stop.
constant float MID_GREY_SLOPE = 1.11f;

// Above mid-grey the light goes straight on, where a RAW file's curve bends over towards white.
inline float3 gain_without_shoulder(float3 shown, float3 scene) {
  float3 straight = MID_GREY * exp2(MID_GREY_SLOPE * log2(max(scene, MID_GREY) / MID_GREY));
  return mix(shown, max(shown, straight), step(float3(MID_GREY), scene));
}

// A grey map has no offsets, which would tint dark channels. Its gain is all but the plain ratio,
// held down near black, where noise would otherwise set the range of the whole map.
inline float grey_gain(float3 full, float3 base) {
  return min(brightness_ratio(full, base, 1.0f / 1024.0f),
             1.3f * brightness_ratio(full, base, 1.0f / 64.0f));
}

// The stops from the standard picture, as a file will clip it, to the HDR one, as a share of a
// range. The white that shows through a transparent pixel has no gain.
inline float4 gain_between(float4 standard, float3 hdr, constant GainBetweenParams& p) {
  float3 base = saturate(rgb_of(standard));
  float3 full = max(hdr, 0.0f);
  float3 gain = p.offset > 0.0f ? (full + p.offset) / max(base + p.offset, 1.0e-6f)
                                : float3(grey_gain(full, base));
  return float4(saturate((log2(gain) * standard.a - p.least) / (p.most - p.least)), 1.0f);
}

// Under half an 8-bit code above white is still white.
constant float ABOVE_WHITE = 1.004f;

// Tints an encoded colour by the stop above white that its HDR form is in. Some of it shows
// through.
inline float3 gain_mark(float3 encoded, float3 hdr, constant GainMarkParams& p) {
  float peak = largest_of(hdr);
  float3 tint = triple_of(p.tints);
  tint = mix(tint, triple_of(p.tints + 3), step(2.0f, peak));
  tint = mix(tint, triple_of(p.tints + 6), step(4.0f, peak));
  tint = mix(tint, triple_of(p.tints + 9), step(8.0f, peak));
  return mix(encoded, tint, 0.8f * step(ABOVE_WHITE, peak));
}
