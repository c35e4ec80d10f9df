#include "lib/geometry.metal"
#include "lib/noise.metal"

// Where a pixel holds n cells, their mean would stray only 1 / sqrt(n) as far from one half.
inline float3 random_noise(int2 pixel, constant RandomNoiseParams& p) {
  float2 cells = point_of(p.pixelSize) / p.size;
  uint red = hash_of(cell_of((float2(pixel) + 0.499f) * min(cells, 1.0f)), int(p.seed));
  uint green = p.monochrome != 0 ? red : scrambled(red);
  uint blue = p.monochrome != 0 ? red : scrambled(green);
  float3 noise = float3(share_of(red), share_of(green), share_of(blue));
  return 0.5f + (noise - 0.5f) / sqrt(max(cells.x, 1.0f) * max(cells.y, 1.0f));
}
