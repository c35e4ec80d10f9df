#include "lib/interpolate.metal"

// The place in the input, counted in pixel indices, that an output pixel shows.
inline float2 source_of(int2 pixel, constant float* map) {
  float2 at = float2(pixel);
  return float2(map[0] * at.x + (map[2] * at.y + map[4]), map[1] * at.x + (map[3] * at.y + map[5]));
}

inline float4 warp_copy(int2 pixel, Image image, constant WarpCopyParams& p) {
  return pixel_at(image, int2(source_of(pixel, p.source)));
}

inline float4 cubic_across(Image image, int2 cell, float t) {
  return cubic_between(pixel_at(image, cell - int2(1, 0)), pixel_at(image, cell),
                       pixel_at(image, cell + int2(1, 0)), pixel_at(image, cell + int2(2, 0)), t);
}

inline float4 warp_cubic(int2 pixel, Image image, constant WarpCubicParams& p) {
  float2 at = source_of(pixel, p.source);
  int2 cell = int2(floor(at));
  float2 t = at - floor(at);
  return cubic_between(cubic_across(image, cell - int2(0, 1), t.x), cubic_across(image, cell, t.x),
                       cubic_across(image, cell + int2(0, 1), t.x),
                       cubic_across(image, cell + int2(0, 2), t.x), t.y);
}

// Fades a pixel by how much of it lies beyond the input's outline.
inline float4 warp_cut_out(float4 color, int2 pixel, constant WarpCutOutParams& p) {
  float2 at = source_of(pixel, p.source);
  float2 inside = saturate(min(at + 1.0f, float2(p.grid[0], p.grid[1]) - at));
  return color * (inside.x * inside.y);
}
