#include "lib/interpolate.metal"

// The place in the input, counted in pixel indices, that an output pixel shows.
inline float2 source_of(int2 pixel, constant float* map) {
  float2 at = float2(pixel);
  return float2(map[0] * at.x + (map[2] * at.y + map[4]), map[1] * at.x + (map[3] * at.y + map[5]));
}

inline float4 warp_copy(int2 pixel, Image image, constant WarpCopyParams& p) {
  return pixel_at(image, int2(source_of(pixel, p.source)));
}

inline float4 warp_cubic(int2 pixel, Image image, constant WarpCubicParams& p) {
  return cubic_at(image, source_of(pixel, p.source));
}

// Fades a pixel by how much of it lies beyond the input's outline.
inline float4 warp_cut_out(float4 color, int2 pixel, constant WarpCutOutParams& p) {
  float2 at = source_of(pixel, p.source);
  float2 inside = saturate(min(at + 1.0f, float2(p.grid[0], p.grid[1]) - at));
  return color * (inside.x * inside.y);
}
