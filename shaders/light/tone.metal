#include "lib/shoulder.metal"
#include "lib/stops.metal"

// Highlights and shadows are an exposure that depends on the brightness of the surface that a pixel
// belongs to, so that its texture is carried along whole. `line` gives that brightness.

// Where each begins, in stops from white, and the share of every stop beyond that it makes up. The
// two barely overlap, so the midtones keep their contrast and no tone overtakes another.
constant float SHADOWS_BELOW = -2.5f;
constant float SHADOWS_SLOPE = 0.55f;
constant float HIGHLIGHTS_ABOVE = -2.1f;
constant float HIGHLIGHTS_SLOPE = 0.48f;

// Narrowing the range between surfaces flattens a picture even if their texture stays. So a pixel
// that stands out from its surface is treated as if the surface lay this share of that the other
// way.
constant float RELIEF = 0.5f;

// max(stops, 0), with its corner rounded over about a stop either way.
inline float soft_ramp(float stops) {
  return max(stops, 0.0f) + 0.36f * log2(1.0f + exp2(min(abs(stops), 20.0f) * (-1.0f / 0.36f)));
}

inline float3 tone_exposure(float3 color, float2 line, constant ToneExposureParams& p) {
  float stops = min(stops_of(color), 16.0f);
  float detail = min(stops, BRIGHTEST_STOPS) * (1.0f - line.x) - line.y;
  float surface = max(stops - detail - RELIEF * clamp(detail, -1.0f, 1.0f), DARKEST_STOPS);
  float gain = exp2(p.shadows * SHADOWS_SLOPE * soft_ramp(SHADOWS_BELOW - surface) +
                    p.highlights * HIGHLIGHTS_SLOPE * soft_ramp(surface - HIGHLIGHTS_ABOVE));
  return mix(color * gain, rolled_off(color, gain), p.rollOff);
}

// The two ends of the scale move alike all over the picture.
inline float3 tone_ends(float3 color, constant ToneEndsParams& p) {
  float light = clamp(luma(color), 0.0f, 1.0e6f);
  float nearWhite = light * light / (light * light + 0.16f);
  float nearBlack = 0.014f * saturate(1.0f - light) / (light + 0.01f);
  return color * exp2(0.8f * p.whites * nearWhite) * max(1.0f + p.blacks * nearBlack, 0.0f);
}
