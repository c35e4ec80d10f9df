#include "lib/geometry.metal"

inline float radial_mask(int2 pixel, constant RadialMaskParams& p) {
  float2 offset = position_of(pixel, p.pixelSize) - point_of(p.center) * point_of(p.canvas);
  float2 upright = turned(offset, -p.angle / 360.0f);
  float mask = soft_edge(p.inner, p.outer, length(float2(upright.x / p.aspect, upright.y)));
  return p.invert != 0 ? 1.0f - mask : mask;
}
