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

// The share of a pixel's light that is taken away as haze, or added to it if negative.
inline float veil_of(float3 color, float2 line, float3 airlight, float amount) {
  float paleness = paleness_of(color, airlight);
  float haze = saturate(line.x * paleness + line.y);
  // Never more than the pixel holds, so that no channel is driven below black. When it is added,
  // most goes to the distance: an even veil only makes the shadows grey.
  return amount * (amount > 0.0f ? MOST_CLEARED * min(haze, paleness) : 0.04f + 0.8f * haze);
}

inline float3 without_veil(float3 color, float3 airlight, float veil) {
  // Light above the haze's own, such as the sun's, would be multiplied out of range.
  float3 below = min(color - airlight, 0.0f);
  return color + below * (veil / (1.0f - max(veil, 0.0f)));
}

inline float3 dehaze(float3 color, float2 line, constant DehazeParams& p) {
  float3 airlight = airlight_of(p.airlight);
  return without_veil(color, airlight, veil_of(color, line, airlight, p.amount));
}

// The brightest haze is often a glow that the rest of the sky does not share, and taking its colour
// away turns every hue. So only the brightness is taken from the cleared colour. The pixel keeps
// its own hue, and gets back the chroma that the veil had thinned.
inline float3 dehaze_holding_hue(float3 color, float2 line, constant DehazeHoldingHueParams& p) {
  float3 airlight = airlight_of(p.airlight);
  float veil = veil_of(color, line, airlight, p.amount);
  float3 hazy = srgb_encode(color);
  float before = luma(hazy);
  float after = luma(srgb_encode(without_veil(color, airlight, veil)));
  float low = smallest_of(hazy);
  float high = largest_of(hazy);
  // The chroma stops short of black and white, and gains nothing where the brightness stays.
  float kept = (max(after, 0.0f) + 1.0e-4f) / (max(before, 0.0f) + 1.0e-4f);
  float roomBelow = (after - low * kept * kept * kept + 1.0e-4f) / (before - low + 1.0e-4f);
  float roomAbove = (max(high, 1.0f) - after + 1.0e-4f) / (high - before + 1.0e-4f);
  float chroma = min(1.0f / sqrt(1.0f - veil), min(roomBelow, roomAbove));
  return srgb_decode(after + (hazy - before) * chroma);
}
