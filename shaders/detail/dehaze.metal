#include "lib/color.metal"

// The dark channel prior of He, Sun and Tang (2009): a clear patch has some channel near black, so
// whatever lifts that is haze. A guided filter fits the patches' haze to the picture's edges.

// Variation in paleness well under the root of this is texture, and has one depth.
constant float HAZE_TEXTURE = 2.0e-3f;

// The most that is taken away. A distance with no haze at all looks false, and is mostly noise.
constant float MOST_CLEARED = 0.85f;

inline float3 airlight_of(constant float* encoded) {
  return max(srgb_decode(float3(encoded[0], encoded[1], encoded[2])), 0.01f);
}

// The most haze that a colour can hold.
inline float paleness_of(float3 color, float3 airlight) {
  return saturate(smallest_of(color / airlight));
}

// What is transparent counts as sky.
inline float dehaze_paleness(float4 color, constant DehazePalenessParams& p) {
  return mix(1.0f, paleness_of(rgb_of(color), airlight_of(p.airlight)), color.a);
}

inline float4 dehaze_moments(float paleness, float haze) {
  return float4(paleness, haze, paleness * paleness, paleness * haze);
}

inline float2 dehaze_line(float4 moments) {
  float variance = max(moments.z - moments.x * moments.x, 0.0f);
  float slope = (moments.w - moments.x * moments.y) / (variance + HAZE_TEXTURE);
  return float2(slope, moments.y - slope * moments.x);
}

inline float3 dehaze(float3 color, float2 line, constant DehazeParams& p) {
  float3 airlight = airlight_of(p.airlight);
  float paleness = paleness_of(color, airlight);
  float haze = saturate(line.x * paleness + line.y);
  // Never more than the pixel holds, so that no channel is driven below black.
  float cleared = MOST_CLEARED * max(p.amount, 0.0f) * min(haze, paleness);
  // Most goes to the distance: an even veil only makes the shadows grey.
  float added = max(-p.amount, 0.0f) * (0.04f + 0.8f * haze);
  // Light above the haze's own, such as the sun's, would be multiplied out of range.
  float3 below = min(color - airlight, 0.0f);
  return color + below * (cleared / (1.0f - cleared) - added);
}
