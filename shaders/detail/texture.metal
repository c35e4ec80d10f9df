#include "lib/color.metal"

// Texture is a band of brightness, in stops: what a fine blur keeps and a coarser one loses. Pores
// and grain are finer than the band, and shapes are coarser. Where the band varies strongly there
// is an edge, which is left alone, as in Lee's filter (1980).

// Added to the light, so that noise in the deepest shadows does not count as texture.
constant float TEXTURE_FLOOR = 0.02f;

// Whatever is blurred carries its weight last, so that transparent pixels do not count.
inline float2 texture_light(float4 color) {
  return float2(clamp(luma(rgb_of(color)), 0.0f, 1.0e6f), 1.0f) * color.a;
}

inline float texture_stops(float2 light) {
  return log2(max(light.x, 0.0f) / max(light.y, LEAST_ALPHA) + TEXTURE_FLOOR);
}

inline float3 texture_moments(float2 fine) {
  float stops = texture_stops(fine);
  return float3(stops, stops * stops, 1.0f) * fine.y;
}

inline float3 texture_gain(float3 color, float2 fine, float3 coarse,
                           constant TextureGainParams& p) {
  float weight = max(coarse.z, LEAST_ALPHA);
  float mean = coarse.x / weight;
  float edginess = max(coarse.y / weight - mean * mean, 0.0f) / (p.edge * p.edge);
  float stops = p.gain * (texture_stops(fine) - mean) / (1.0f + edginess * edginess);
  float rise = exp2(clamp(stops, -2.0f, 2.0f)) - 1.0f;
  // A rise eases off as it uses up the room below white, so that nothing clips.
  float high = largest_of(color);
  float room = max(1.0f - high, 1.0e-6f);
  float used = p.holdsWhite * max(rise * high, 0.0f) / room;
  return color * (1.0f + rise / sqrt(1.0f + used * used));
}
