#include "lib/fall.metal"
#include "lib/geometry.metal"

inline float3 normal_map(int2 pixel, Image heights, constant NormalMapParams& p) {
  float2 fall = fall_at(heights, pixel) * (p.strength / point_of(p.pixelSize));
  return saturate(float3(0.5f + 0.5f * fall.x, 0.5f + 0.5f * fall.y, 1.0f));
}
