#include "lib/stops.metal"

// The brightness of the surface that each pixel belongs to: the mean of those neighbours that are
// within a stop or so of it. That is a bilateral filter, done on a small copy by blurring each bin
// of a histogram of brightness (Kass and Solomon, 2010). Near each point the result is then fitted
// as a straight-line function of the pixel's own brightness (He and Sun, 2015), which holds for a
// picture of any size.

// Of the sixteen bins, in stops.
constant float SURFACE_BIN_STEP = (BRIGHTEST_STOPS - DARKEST_STOPS) / 15.0f;

// How far apart, in stops, two tones of one surface may be: the sigma of their weight.
constant float SURFACE_RANGE = 1.15f;

// Variation of less than this, in stops squared, is left out of the line.
constant float SURFACE_GRAIN = 0.04f;

// Brightness, and the weight that keeps transparent pixels from counting.
inline float2 surface_tone(float4 color) {
  return float2(min(stops_of(rgb_of(color)), BRIGHTEST_STOPS), color.a);
}

// How far each of four bins is above a brightness.
inline float4 surface_offsets(float stops, float first) {
  return (float4(0.0f, 1.0f, 2.0f, 3.0f) + first) * SURFACE_BIN_STEP + (DARKEST_STOPS - stops);
}

inline float4 surface_shares(float4 offsets) {
  return exp2(min(offsets * offsets, 36.0f) * (-1.442695f / (SURFACE_RANGE * SURFACE_RANGE)));
}

inline float4 surface_bins(float2 tone, constant SurfaceBinsParams& p) {
  return surface_shares(surface_offsets(tone.x, p.first)) * tone.y;
}

// Weighted sums of the offsets and of 1: over the neighbours, and then over the pixel alone.
inline float4 surface_sums(float stops, float first, float4 around) {
  float4 offsets = surface_offsets(stops, first);
  float4 own = surface_shares(offsets);
  return float4(dot(own * offsets, around), dot(own, around), dot(own * offsets, own),
                dot(own, own));
}

// What the line is fitted from. Two tones meet in the bin half way between them, hence the 2. The
// pixel's own mean offset is the error of having so few bins.
inline float4 surface_moments(float2 tone, float4 darkest, float4 dark, float4 light,
                              float4 lightest) {
  float stops = tone.x;
  float4 sums = surface_sums(stops, 0.0f, darkest) + surface_sums(stops, 4.0f, dark) +
                surface_sums(stops, 8.0f, light) + surface_sums(stops, 12.0f, lightest);
  float surface = stops + 2.0f * (sums.x / max(sums.y, LEAST_ALPHA) - sums.z / sums.w);
  return float4(stops, surface, stops * stops, stops * surface) * tone.y;
}

// The slope and the offset, each times the weight, and the weight.
inline float3 surface_fit(float4 moments, float2 tone) {
  float4 means = moments / max(tone.y, LEAST_ALPHA);
  float variance = max(means.z - means.x * means.x, 0.0f);
  float slope = saturate((means.w - means.x * means.y) / (variance + SURFACE_GRAIN));
  return float3(slope, means.y - slope * means.x, 1.0f) * tone.y;
}

inline float2 surface_line(float3 fit) { return float2(fit.x, fit.y) / max(fit.z, LEAST_ALPHA); }
