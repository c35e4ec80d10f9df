#include "lib/geometry.metal"

// What an amount of 1 takes away.
constant float VIGNETTE_STOPS = 4.0f;

inline float3 vignette(float3 color, int2 pixel, constant VignetteParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center);
  float away = length(offset / point_of(p.radii));
  float shade = soft_edge(p.size - 0.5f * p.feather, p.size + 0.5f * p.feather, away);
  return color * exp2(-VIGNETTE_STOPS * p.amount * shade);
}
