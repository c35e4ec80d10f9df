#include "lib/stops.metal"

// Highlights and shadows are judged by the brightness of the surface that a pixel belongs to, so
// that its texture is carried along whole. A guided filter (He and Sun, 2015) finds that
// brightness: near each point it is a straight-line function of the pixel's own, fitted on a small
// copy.

// Variation of less than this, in stops squared, is texture; more is an edge.
constant float TEXTURE_VARIANCE = 0.18f;

// Whatever is blurred carries its weight last, so that transparent pixels do not count.
inline float3 tone_moments(float4 color) {
  float stops = stops_of(rgb_of(color));
  return float3(stops, stops * stops, 1.0f) * color.a;
}

// The line, as the share of a pixel's own brightness that gives way to the mean, and what it gets.
inline float3 tone_fit(float3 moments) {
  float weight = max(moments.z, LEAST_ALPHA);
  float mean = moments.x / weight;
  float variance = max(moments.y / weight - mean * mean, 0.0f);
  float smoothing = TEXTURE_VARIANCE / (variance + TEXTURE_VARIANCE);
  return float3(smoothing, smoothing * mean, 1.0f) * moments.z;
}

inline float2 tone_line(float3 fit) { return float2(fit.x, fit.y) / max(fit.z, LEAST_ALPHA); }

// A multiplier that is `stops` for the darkest light and eases to 1 at white, so nothing clips.
inline float gain_holding_white(float light, float stops) {
  float gain = exp2(stops);
  return gain / (1.0f + (gain - 1.0f) * saturate(light));
}

inline float3 tone_surfaces(float3 color, float2 line, constant ToneSurfacesParams& p) {
  float surface = stops_of(color) * (1.0f - line.x) + line.y;
  float dark = 1.0f - smoothstep(-8.0f, -1.0f, surface);
  float bright = smoothstep(-3.5f, 0.5f, surface);
  float stops = 2.4f * p.shadows * dark + 1.2f * p.highlights * bright;
  // Holding white would strand what is brighter still, so that is drawn down by a soft ramp.
  float ramp = bright * (surface + sqrt(surface * surface + 0.3f));
  float recovery = exp2(0.42f * min(p.highlights, 0.0f) * ramp);
  return color * (gain_holding_white(luma(color), stops) * recovery);
}
