#include "lib/buffers.metal"
#include "lib/geometry.metal"

inline float2 wrapped(float2 at, float2 period) { return at - period * floor(at / period); }

inline float2 affine_tile(float2 at, constant AffineTileParams& p) {
  float2 size = point_of(p.size);
  return p.mirror ? size - abs(wrapped(at, 2.0f * size) - size)
                  : wrapped(at, size) + point_of(p.border);
}

inline float4 affine_tile_border(int2 pixel, Image image, constant AffineTileBorderParams& p) {
  return pixel_at(image, int2(wrapped(float2(pixel) + 0.5f - p.border, point_of(p.grid))));
}
