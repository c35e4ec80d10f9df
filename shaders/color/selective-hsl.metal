#include "lib/geometry.metal"
#include "lib/hsv.metal"
#include "lib/hue-bands.metal"
#include "lib/lighten.metal"
#include "lib/oklab.metal"

// A pixel's turn of hue, and its multipliers for saturation and luminance.
inline float3 selective_hsl_amounts(float3 encoded, constant SelectiveHslAmountsParams& p) {
  float position = band_position(hue_of(encoded));
  float colorful = smoothstep(0.0f, 0.2f, saturation_of(encoded));
  return float3(band_amount(p.hue, position), band_amount(p.saturation, position),
                mix(1.0f, band_amount(p.luminance, position), colorful));
}

inline float3 selective_hsl_perceptual(float3 color, float3 amounts) {
  float3 lab = to_oklab(color);
  float2 chroma = turned(float2(lab.y, lab.z), amounts.x) * amounts.y;
  return from_oklab(float3(lab.x, chroma.x, chroma.y) * amounts.z);
}

inline float3 selective_hsl_chroma(float3 color, float3 amounts) {
  return selective_hsl_perceptual(color, float3(amounts.x, amounts.y, 1.0f));
}

// Below this a luminance slider eases off, so that at 0 a colour keeps a third of its lightness.
constant float SELECTIVE_HSL_TOE = 0.7f;
constant float SELECTIVE_HSL_DIMMEST = 0.33f;

inline float3 selective_hsl_luminance(float3 color, float3 amounts) {
  float toe = max(1.0f - amounts.z * (1.0f / SELECTIVE_HSL_TOE), 0.0f);
  return lightened(color, amounts.z + SELECTIVE_HSL_DIMMEST * toe * toe);
}

inline float3 selective_hsl_hsv(float3 encoded, float3 amounts) {
  float value = largest_of(encoded);
  float chroma = value - smallest_of(encoded);
  return from_hue(hue_of(encoded) + amounts.x, chroma * amounts.y, value) * amounts.z;
}
